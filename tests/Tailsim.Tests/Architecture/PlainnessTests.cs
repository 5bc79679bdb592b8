using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tailsim.Tests;

/// <summary>One statement does one thing.</summary>
public class PlainnessTests
{
    [Fact]
    public void NoAssignmentHidesInAnExpression() => Assert.Empty(Source.Files.SelectMany(HiddenAssignments));

    [Theory]
    [InlineData("F(column += 1);", true)]
    [InlineData("x[i++] = 0;", true)]
    [InlineData("a = b = 0;", true)]
    [InlineData("for (i = 0; i < 9; i++) { a += new T { B = 1 }; }", false)]
    public void AHiddenOneIsFound(string statement, bool isHidden) =>
        Assert.Equal(isHidden, HiddenAssignments(Source.Parse("", statement)).Any());

    private static IEnumerable<string> HiddenAssignments(SyntaxTree file) =>
        file.GetRoot()
            .DescendantNodes()
            .Where(node => Assigns(node) && !MayHoldOne(node.Parent!))
            .Select(node => $"{file.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}: {node}");

    private static bool Assigns(SyntaxNode node) =>
        node is AssignmentExpressionSyntax
        || node.Kind()
            is SyntaxKind.PreIncrementExpression
                or SyntaxKind.PostIncrementExpression
                or SyntaxKind.PreDecrementExpression
                or SyntaxKind.PostDecrementExpression;

    private static bool MayHoldOne(SyntaxNode parent) =>
        parent
            is ExpressionStatementSyntax
                or InitializerExpressionSyntax
                or ForStatementSyntax
                or ArrowExpressionClauseSyntax
                or LambdaExpressionSyntax;
}
