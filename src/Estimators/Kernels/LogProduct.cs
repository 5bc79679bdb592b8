using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Four sums of logarithms kept as products, with the binary exponents set aside so that nothing overflows.</summary>
internal struct LogProduct()
{
    private Vector256<double> mantissa = Vector256<double>.One;
    private Vector256<long> exponent = Vector256<long>.Zero;

    /// <summary>How many factors between these bounds may be multiplied in before <see cref="Normalise"/>; 0 if not even one.</summary>
    public static int SafeRun(double min, double max) =>
        1000 / (int)Math.Min(2000, 1 + Math.Max(Math.Abs((long)Math.ILogB(min)), Math.Abs((long)Math.ILogB(max))));

    /// <summary>For a loop that keeps several products in registers.</summary>
    public Vector256<double> Mantissa
    {
        readonly get => mantissa;
        set => mantissa = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(Vector256<double> factor) => mantissa *= factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Normalise()
    {
        Vector256<long> bits = mantissa.AsInt64();
        exponent += (bits >>> 52) - Vector256.Create(1023L);
        mantissa = ((bits & Vector256.Create((1L << 52) - 1)) | Vector256.Create(1023L << 52)).AsDouble();
    }

    /// <summary>To be called after <see cref="Normalise"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector256<double> Log() => VectorLog.OfOrdinary(mantissa) + VectorLog.ToDouble(exponent) * VectorLog.Log2;
}
