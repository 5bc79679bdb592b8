namespace Tailsim.Analysis.Records;

/// <summary>A file of a scenario's folder, before it is written.</summary>
internal sealed record ResultFile(string Name, byte[] Contents);
