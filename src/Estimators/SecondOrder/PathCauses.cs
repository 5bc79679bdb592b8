namespace Tailsim.Estimators.SecondOrder;

internal static class PathCauses
{
    /// <summary>Records an estimate, or the cause that it carries if it is undefined.</summary>
    public static void SetOrPassOn(this EstimatePath path, int position, double estimate)
    {
        if (double.IsNaN(estimate))
        {
            path.SetUndefined(position, Causes.Of(estimate));
        }
        else
        {
            path.Set(position, estimate);
        }
    }
}
