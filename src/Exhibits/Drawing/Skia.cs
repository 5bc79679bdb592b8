using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>The native library that draws. Some systems have none that loads, and all else must work there.</summary>
internal static class Skia
{
    private static readonly Lazy<string?> Tried = new(TryToLoad);

    /// <summary>Why no figure can be drawn here, in one line; null if they can.</summary>
    public static string? Problem => Tried.Value;

    private static string? TryToLoad()
    {
        try
        {
            using var paint = new SKPaint();
            return null;
        }
        catch (Exception error) when (error is TypeInitializationException or TypeLoadException or BadImageFormatException)
        {
            return "no figures are drawn, because the graphics library (libSkiaSharp) is missing or does not load on this system "
                + $"({RuntimeInformation.RuntimeIdentifier})";
        }
    }
}
