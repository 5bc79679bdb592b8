using Tailsim.Analysis.Measures;

namespace Tailsim.Studies.Legacy;

/// <summary>Notices edits to a summary of format 1, which has no checksum. Most numbers of a row follow from the others.</summary>
internal static class Format1Summary
{
    public static bool IsConsistent(SummaryRow row, SummaryTable summary)
    {
        double Column(string name) => summary.Value(row, name);
        double defined = Column("replicates") - Column("undefined");
        double bias = Column("bias");
        double coverage = Column("coverage");
        double intervals = coverage * (1 - coverage) / (Column("coverage_mcse") * Column("coverage_mcse"));
        (double Stored, double Implied)[] pairs =
        [
            (row.Truth, row.Estimator.Truth),
            (Column("replicates"), row.Setting.Replicates),
            (bias, Column("mean") - row.Truth),
            (Column("median_bias"), Column("median") - row.Truth),
            (Column("bias_mcse"), Math.Sqrt(Column("variance") / defined)),
            (Column("rmse"), Math.Sqrt(Column("mse"))),
            (Column("mse"), defined > 1 ? Column("variance") * (defined - 1) / defined + bias * bias : bias * bias),
            (intervals, Math.Round(intervals)),
            (intervals * coverage, Math.Round(intervals * coverage)),
        ];
        bool isOrdered = !(Column("q025") > Column("median") || Column("median") > Column("q975"));
        return isOrdered && pairs.All(pair => Agree(pair.Stored, pair.Implied));
    }

    private static bool Agree(double stored, double implied) =>
        stored.Equals(implied) || Math.Abs(stored - implied) <= 1e-12 * Math.Abs(stored);
}
