namespace Tailsim.Scripts.Sources;

/// <summary>How a function breaks the promise that its seed alone decides its random numbers. The numbers are stored.</summary>
internal enum FaultKind
{
    /// <summary>An estimator gave two results for one sample and one seed.</summary>
    UnrepeatableEstimates = 0,

    /// <summary>A population drew two samples from one seed.</summary>
    UnrepeatableSamples = 1,

    /// <summary>A population drew one sample from different seeds.</summary>
    IdenticalSamples = 2,
}

/// <summary>A fault that a trial found in a function of a script, as run.json stores it.</summary>
internal sealed record ScriptFault(FaultKind Kind, string File, string Function)
{
    /// <summary>Whether the replicates may not be independent, which every Monte Carlo error and verdict assumes.</summary>
    public bool SpoilsErrors() => Kind != FaultKind.UnrepeatableEstimates;

    /// <summary>What was seen, as a clause.</summary>
    public string Finding() =>
        $"the function {Function} of {File} " + Kind switch
        {
            FaultKind.UnrepeatableEstimates => "gave different results for the same sample and seed",
            FaultKind.UnrepeatableSamples => "drew different samples from the same seed",
            _ => "drew the same sample from different seeds",
        };

    /// <summary>The finding, its consequence, its likely cause and the fix.</summary>
    public string Warning()
    {
        bool isR = Language.Of(File) == Language.R;
        if (Kind == FaultKind.IdenticalSamples)
        {
            string call = isR ? "set.seed(123)" : "default_rng(7) or np.random.seed(7)";
            return $"{Finding()}, so the replicates are copies of one sample, the Monte Carlo errors are wrong, and claims about them get "
                + $"no verdict. The likely cause is a fixed seed in the function, such as {call}. Remove it: tailsim seeds every call";
        }

        string consequence = SpoilsErrors() ? ", samples may recur, and claims about them get no verdict" : "";
        string example = isR ? "sample.int(1e9, 1)" : "np.random.randint(2**31)";
        return $"{Finding()}, so the numbers are not reproducible: they can change with the run, the threads or the shards{consequence}. "
            + $"If it uses a generator that tailsim does not seed, seed that at the start of the function with {example}. "
            + "Otherwise remove whatever it keeps from call to call, or takes from the clock";
    }
}
