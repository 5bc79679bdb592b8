using Tailsim.Distributions.Surveys;

namespace Tailsim.Simulation.Plans;

internal sealed record SurveyPlan(Survey Survey, bool RedrawsPopulation, string Identity, string Description, Population? Auxiliary);
