using System.CommandLine;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that give the keys of estimators and rules.</summary>
internal sealed class KeyFlags
{
    private readonly Option<string[]>[] own =
    [
        ListFlag.Of("--p", "P", "For quantiles and shortfalls: one or more probabilities of being exceeded, such as 0.001"),
        ListFlag.Of("--over", "X", "For probabilities: one or more values whose probability of being exceeded is wanted"),
        ListFlag.Of("--alpha", "NUMBER", "The order of the moments, for moment-type1 and moment-type2; 2 by default"),
    ];
    private readonly Option<string[]> set = ListFlag.Of(
        GivenKeys.Set,
        "KEY=VALUE",
        "Any key of the estimators or the rule, or interval=formula|profile|percentile|basic; NAME.KEY=VALUE sets it for one"
    );

    public Symbol[] Symbols => [.. own, set];

    public GivenKeys Read(ParseResult parsed)
    {
        List<GivenKey> given =
        [
            .. own.Where(flag => parsed.GetResult(flag) is not null)
                .Select(flag => new GivenKey(flag.Name, null, flag.Name[2..], parsed.Items(flag))),
            .. parsed.Words(set).Select(Split),
        ];
        if (given.GroupBy(one => (one.Owner, one.Key)).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"the key {twice.Key.Key} is given twice; give it once, with commas between several values");
        }

        return new GivenKeys(given);
    }

    private static GivenKey Split(string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } values])
        {
            throw new InputException($"{GivenKeys.Set} takes KEY=VALUE or NAME.KEY=VALUE, as in interval=formula; not '{setting}'");
        }

        int dot = name.LastIndexOf('.');
        return new GivenKey(
            GivenKeys.Set,
            dot < 0 ? null : name[..dot],
            name[(dot + 1)..],
            values.Split(',', StringSplitOptions.TrimEntries)
        );
    }
}
