using Tailsim.Estimators.Blocks;
using Tailsim.Estimators.Clusters;
using Tailsim.Estimators.Fits;
using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Quantiles;
using Tailsim.Estimators.SecondOrder;
using Tailsim.Estimators.Shares;
using Tailsim.Estimators.Theta;

namespace Tailsim.Estimators.BuiltIn;

internal static class EstimatorCatalogue
{
    public static IReadOnlyList<EstimatorDefinition> All { get; } =
    [
        .. MomentDefinitions.All,
        Pickands.Definition,
        GpMaximumLikelihood.Definition,
        UPickands.Definition,
        HorvitzThompsonHill.Definition,
        PopulationHill.Definition,
        MappedHill.Definition,
        SurveyInflation.Definition,
        PopulationInflation.Definition,
        CorrectedHill.Definition,
        ExtendedPareto.Definition,
        MeanOfOrderP.Definition,
        Zipf.Definition,
        ParetoPwm.Definition,
        TrimmedHill.Definition,
        TruncatedHill.Definition,
        GeneralisedHill.Definition,
        GeneralisedHill.EfgDefinition,
        MixedMoment.Definition,
        SecondOrderRho.Definition,
        SecondOrderBeta.Definition,
        UncensoredShare.Definition,
        WeibullRatio.Definition,
        WeibullGirard.Definition,
        WeibullSpacings.Definition,
        WeibullLeastSquares.Definition,
        WeibullLikelihood.Definition,
        WeibullCensored.Definition,
        WeibullRatioQuantile.Definition,
        WeibullGirardQuantile.Definition,
        WeibullLeastSquaresQuantile.Definition,
        WeibullCensoredQuantile.Definition,
        EfgQuantile.Definition,
        WeissmanQuantile.Definition,
        CorrectedWeissmanQuantile.Definition,
        .. FitCatalogue.All,
        .. GevEstimator.Definitions,
        RunsEstimator.Definition,
        IntervalsEstimator.Definition,
        SlidingEstimator.Definition,
    ];
}
