using System.Buffers.Binary;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tailsim.Distributions;

/// <summary>What a stream is drawn for. Each purpose has its own, so drawing more for one never shifts another.</summary>
internal enum Purpose
{
    Values = 0,
    Censoring = 1,
    Pairing = 2,
    Auxiliary = 3,
    Selection = 4,
    Bootstrap = 5,
    Jitter = 6,
}

/// <summary>
/// The generator xoshiro256++ (Blackman and Vigna 2021), started from a hash of a key, a replicate and a purpose.
/// A mutable struct: pass it by reference.
/// </summary>
internal struct RandomStream(ulong s0, ulong s1, ulong s2, ulong s3)
{
    /// <summary>Raised by any release that changes the draws, or the estimates stored from them.</summary>
    public const int Version = 1;

    public static UInt128 Key(string text) => XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(text));

    public static RandomStream For(UInt128 key, long replicate, Purpose purpose)
    {
        Span<byte> bytes = stackalloc byte[28];
        BinaryPrimitives.WriteUInt128LittleEndian(bytes, key);
        BinaryPrimitives.WriteInt64LittleEndian(bytes[16..], replicate);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[24..], (int)purpose);
        UInt128 first = XxHash128.HashToUInt128(bytes, seed: 0), second = XxHash128.HashToUInt128(bytes, seed: 1);
        return new RandomStream((ulong)first, (ulong)(first >> 64), (ulong)second, (ulong)(second >> 64));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0, shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    /// <summary>Uniform on (0, 1), never 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Uniform on 0 … bound − 1, to within bound/2⁶⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextBelow(int bound) => (int)Math.BigMul(NextBits(), (ulong)bound, out _);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<double> uniforms)
    {
        RandomStream inRegisters = this;
        for (int i = 0; i < uniforms.Length; i++)
        {
            uniforms[i] = inRegisters.NextUniform();
        }

        this = inRegisters;
    }
}
