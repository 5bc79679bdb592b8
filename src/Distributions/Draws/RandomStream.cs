using System.Buffers.Binary;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Draws;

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
    Order = 16,
    Contamination = 17,
    Replacements = 18,
    ReplacementOrder = 19,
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
        UInt128 first = XxHash128.HashToUInt128(bytes, seed: 0);
        UInt128 second = XxHash128.HashToUInt128(bytes, seed: 1);
        return new RandomStream((ulong)first, (ulong)(first >> 64), (ulong)second, (ulong)(second >> 64));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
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

    /// <summary>Fills the span from four generators in turn, which this one seeds. A longer span starts with the same values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<double> uniforms)
    {
        Span<ulong> seeds = stackalloc ulong[4 * Elementary.Lanes];
        foreach (ref ulong seed in seeds)
        {
            seed = NextBits();
        }

        FourStreams streams = new(
            Vector256.Create<ulong>(seeds),
            Vector256.Create<ulong>(seeds[4..]),
            Vector256.Create<ulong>(seeds[8..]),
            Vector256.Create<ulong>(seeds[12..])
        );
        foreach (ref Vector256<double> four in uniforms.Vectors())
        {
            four = streams.NextUniforms();
        }

        Span<double> last = stackalloc double[Elementary.Lanes];
        streams.NextUniforms().CopyTo(last);
        last[..(uniforms.Length % Elementary.Lanes)].CopyTo(uniforms[^(uniforms.Length % Elementary.Lanes)..]);
    }

    /// <summary><see cref="NextUniform"/> with a generator in each lane.</summary>
    private struct FourStreams(Vector256<ulong> s0, Vector256<ulong> s1, Vector256<ulong> s2, Vector256<ulong> s3)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double> NextUniforms()
        {
            Vector256<ulong> sum = s0 + s3;
            Vector256<ulong> result = (sum << 23 | sum >>> 41) + s0;
            Vector256<ulong> shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = s3 << 45 | s3 >>> 19;
            return ((result >>> 12).AsDouble() | Vector256<double>.One) - Vector256.Create(1 - 0.5 / (1L << 52));
        }
    }
}
