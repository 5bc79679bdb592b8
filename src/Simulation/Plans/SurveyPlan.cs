using Tailsim.Distributions.Surveys;

namespace Tailsim.Simulation.Plans;

internal sealed record SurveyPlan(Survey Survey, bool RedrawsPopulation, string Identity, SurveyRecord Record, Population? Auxiliary);
