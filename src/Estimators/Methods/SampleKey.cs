namespace Tailsim.Estimators.Methods;

/// <summary>Whence the bootstraps and the rules draw for one sample.</summary>
internal readonly record struct SampleKey(UInt128 Stream, int Replicate);
