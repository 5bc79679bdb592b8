using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>The native drawing library. On some systems it does not load, and everything else must still work there.</summary>
internal static class Skia
{
    private static readonly Lazy<bool> IsUsable = new(Loads);

    /// <summary>Why no figure can be drawn here, in one line; null if they can.</summary>
    public static string? Problem =>
        IsUsable.Value
            ? null
            : "no figures are drawn, because the graphics library (libSkiaSharp) is missing or does not load on this system "
                + $"({RuntimeInformation.RuntimeIdentifier})";

    private static bool Loads()
    {
        try
        {
            // This call creates no Skia object. An object's finaliser would fail too, and end the process.
            return SkiaSharpVersion.CheckNativeLibraryCompatible(throwIfIncompatible: false);
        }
        catch (Exception error) when (error is TypeInitializationException or TypeLoadException or BadImageFormatException)
        {
            return false;
        }
    }
}
