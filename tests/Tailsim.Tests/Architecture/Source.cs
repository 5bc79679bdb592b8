using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tailsim.Tests;

/// <summary>The product's source, compiled as one, so that a name can be traced to the file that declares it.</summary>
internal static class Source
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>Each has its path inside src.</summary>
    public static IReadOnlyList<SyntaxTree> Files { get; } = Load();

    public static SyntaxTree Parse(string path, string text) => CSharpSyntaxTree.ParseText(text, path: path);

    public static string FolderOf(SyntaxTree file) => file.FilePath[..file.FilePath.LastIndexOf('/')];

    public static CSharpCompilation Compile(IEnumerable<SyntaxTree> files)
    {
        string assemblies = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        IEnumerable<MetadataReference> libraries = assemblies
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("tailsim", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("source", files.Append(Parse("", ImplicitUsings)), libraries);
    }

    private static List<SyntaxTree> Load()
    {
        string root = Repository.PathTo("src");
        List<SyntaxTree> files = [];
        foreach (string file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string path = Path.GetRelativePath(root, file).Replace('\\', '/');
            if (path.Split('/')[1] is not ("bin" or "obj"))
            {
                files.Add(Parse(path, File.ReadAllText(file)));
            }
        }

        return files;
    }
}
