using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

public class SignatureTests
{
    [Theory]
    [InlineData("a.R", "f <- function(x, k) 1", "x k", "x k")]
    [InlineData("a.R", "f = function(x,\n  k = c(1, 2), # not, this)\n  w = \"a,b)\", ...) {\n f <- function(no) 2\n}", "x k w", "x")]
    [InlineData("a.R", "g <- 1; `f` <- # why\n  \\(x, grid) 1", "x grid", "x grid")]
    [InlineData("a.R", "f <- function(x, k) 1\n# f <- function(y) 1\nf <- function(x) 2\nf.2 <- function(z) 3", "x", "x")]
    [InlineData("a.R", "f <- function() 1", "", "")]
    [InlineData(
        "a.py", "def f(x: Array[int, float], /, k: int, *, trim: int = 2, **more) -> float:\n    def f(no): pass", "x k trim", "x k"
    )]
    [InlineData("a.py", "def f(\n    x,  # it's (\n    m=max(1, 2),\n):\n    '''\ndef f(no):\n'''", "x m", "x")]
    [InlineData("a.py", "f = lambda x, k: x[k]", "x k", "x k")]
    public void IsReadFromTheText(string name, string source, string names, string required)
    {
        Signature signature = Scan(name, source)!;
        Assert.Equal(names, string.Join(' ', signature.Names));
        Assert.Equal(required, string.Join(' ', signature.Required));
    }

    [Theory]
    [InlineData("a.R", "f <- make(function(x) 1)")]
    [InlineData("a.R", "f <- function(x) 1\nf <- compiler::cmpfun(g)")]
    [InlineData("a.py", "from other import f")]
    [InlineData("a.py", "f = partial(g, trim=2)")]
    public void IsUnknownWhereTheTextDoesNotShowIt(string name, string source) => Assert.Null(Scan(name, source));

    private static Signature? Scan(string name, string source) =>
        Signature.Scan(new ScriptFile(name, name, Encoding.UTF8.GetBytes(source)), "f");
}
