using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tailsim.Tests;

/// <summary>The code runs one way: see docs/architecture.md.</summary>
[Trait("Category", "Slow")]
public class DependenceTests
{
    /// <summary>Every folder of src. Each may use only those before it.</summary>
    private static readonly string[] Order =
    [
        "Common",
        "Common/Numerics",
        "Common/Formulas",
        "Common/Files",
        "Distributions",
        "Distributions/Draws",
        "Distributions/Families",
        "Distributions/Formulas",
        "Distributions/Dependence",
        "Distributions/Censoring",
        "Distributions/Surveys",
        "Estimators/Kernels",
        "Estimators",
        "Estimators/Gamma",
        "Estimators/SecondOrder",
        "Estimators/Theta",
        "Estimators/Quantiles",
        "Estimators/Shares",
        "Estimators/Fits",
        "Estimators/Blocks",
        "Estimators/Clusters",
        "Estimators/Rules",
        "Estimators/Intervals",
        "Estimators/Methods",
        "Estimators/BuiltIn",
        "Scripts/Sources",
        "Scripts/Processes",
        "Scripts/Calls",
        "Data",
        "Data/Rows",
        "Data/Layout",
        "Data/Reading",
        "Data/Estimating",
        "Simulation/Plans",
        "Simulation/Samples",
        "Simulation/Storage",
        "Simulation/Estimates",
        "Analysis/Measures",
        "Analysis/Selections",
        "Analysis/Spreads",
        "Analysis/Verdicts",
        "Analysis/Records",
        "Exhibits/Charts",
        "Exhibits/Tables",
        "Exhibits/Requests",
        "Exhibits/Layout",
        "Exhibits/Drawing",
        "Exhibits/Pages",
        "Scenarios/Yaml",
        "Scenarios/Language",
        "Scenarios/Settings",
        "Scenarios/Outputs",
        "Scenarios",
        "Studies/Files",
        "Studies/Legacy",
        "Studies/Output",
        "Studies/Estimating",
        "Studies",
        "Cli/Interaction",
        "Cli/Listing",
        "Cli/Estimating",
        "Cli/Slurm",
        "Cli/Commands",
        "Cli",
    ];

    private static readonly string[] Projects = [.. Order.Select(folder => folder.Split('/')[0]).Distinct()];

    [Fact]
    public void TheOrderListsEveryFolder() => Assert.Equal(Source.Files.Select(Source.FolderOf).Distinct().Order(), Order.Order());

    [Fact]
    public void AFolderUsesOnlyThoseBeforeIt() => Assert.Empty(BackwardUses(Source.Files));

    [Fact]
    public void AUseAgainstTheOrderIsFoundEvenThroughAConstant()
    {
        SyntaxTree early = Source.Parse("Simulation/Plans/Early.cs", "class Early { int size = Late.Size; }");
        SyntaxTree late = Source.Parse("Simulation/Storage/Late.cs", "class Late : Early { public const int Size = 1; }");
        Assert.Equal(["Simulation/Plans/Early.cs uses Simulation/Storage/Late.cs"], BackwardUses([early, late]));
    }

    [Fact]
    public void AProjectRefersOnlyToThoseBeforeIt() =>
        Assert.All(Projects, project => Assert.Empty(ReferencesOf(project).Except(Projects.TakeWhile(other => other != project))));

    [Fact]
    public void ReadingDataAndSimulatingKnowNothingOfEachOther()
    {
        Assert.Equal(["Estimators"], ReferencesOf("Data"));
        Assert.Equal(["Scripts"], ReferencesOf("Simulation"));
    }

    [Fact]
    public void AFolderHasItsOwnNamespaceButForReleasedTypes()
    {
        string[] shipped = Directory.GetFiles(Repository.PathTo("src"), "PublicAPI.Shipped.txt", SearchOption.AllDirectories);
        HashSet<string> released = [.. shipped.SelectMany(File.ReadLines)];
        Assert.All(
            Source.Files,
            file =>
            {
                IEnumerable<string> steps = Source.FolderOf(file).Split('/').Where(step => step != "Common");
                string expected = string.Join('.', steps.Prepend("Tailsim"));
                string actual =
                    file.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>().SingleOrDefault()?.Name.ToString() ?? expected;
                string type = Path.GetFileNameWithoutExtension(file.FilePath);
                Assert.True(actual == expected || released.Contains($"{actual}.{type}"), $"{file.FilePath} is in {actual}");
            }
        );
    }

    private static IEnumerable<string> ReferencesOf(string project) =>
        XDocument
            .Load(Repository.PathTo($"src/{project}/{project}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));

    private static int RankOf(SyntaxTree file) => Array.IndexOf(Order, Source.FolderOf(file));

    private static HashSet<string> BackwardUses(IReadOnlyList<SyntaxTree> files)
    {
        Compilation compilation = Source.Compile(files);
        HashSet<string> found = [];
        foreach (SyntaxTree file in files)
        {
            foreach (SyntaxTree used in FilesUsedBy(compilation.GetSemanticModel(file)).Where(used => RankOf(used) > RankOf(file)))
            {
                found.Add($"{file.FilePath} uses {used.FilePath}");
            }
        }

        return found;
    }

    private static IEnumerable<SyntaxTree> FilesUsedBy(SemanticModel file) =>
        file
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Select(name => file.GetSymbolInfo(name).Symbol)
            .Where(symbol => symbol is not (null or INamespaceSymbol))
            .Select(symbol => symbol!.Locations.FirstOrDefault()?.SourceTree)
            .OfType<SyntaxTree>()
            .Distinct();
}
