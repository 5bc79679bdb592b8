namespace Tailsim.Estimators.Rules;

/// <summary>The k or m that a rule chose on one sample, or why it chose none.</summary>
/// <param name="Index">The k or m.</param>
/// <param name="Threshold">If given, it replaces z_(k+1). Exactly k values exceed it.</param>
/// <param name="Failure">Null if there is a choice.</param>
internal readonly record struct IndexChoice(int Index, double? Threshold = null, Cause? Failure = null)
{
    public static IndexChoice None(Cause cause) => new(0, Failure: cause);
}
