using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>The tests, the working and the evidence of one factor.</summary>
internal sealed class FactorBlocks(RuleCalibration result)
{
    private static readonly Column[] GroupColumns = [new("Tests", true), new("Mean", true), new("COV", true)];

    private TableValidation Table => result.TableOfTests;

    private FactorEvidence Evidence => result.Evidence!;

    public List<Block> All() =>
        [
            new Heading(1, CalibrationConclusion.Name(result)),
            new Heading(2, "Test data"),
            new Paragraph($"{Table.Source.Title}. {TableBlocks.Census(Table)} {Counted()}"),
            .. TableBlocks.Background(Table, result.Predictions.Select(test => test.Specimen)),
            .. RuleBlocks.ApartTable(result.Validation),
            .. result.Phi is null ? [] : Findings(),
            .. FactorPlots.Of(result) is [_, ..] plots ? [new Heading(2, "Plots"), .. plots] : Array.Empty<Block>(),
        ];

    private static Prose[] Cells(RatioSums ratios) =>
        [$"{ratios.Count}", Statistic.Ratio(ratios.Mean), Statistic.Ratio(ratios.Cov)];

    private static string Factor(double phi) => double.IsNaN(phi) ? "none" : Decimals.Two(phi);

    private static TableRow Row(TestGroup group, bool strong = false) =>
        new([group.Name, .. Cells(group.Ratios), Factor(group.Phi)], strong);

    private string Counted()
    {
        var also = result.Calibration.Target.Match is { } match ? $" and that of {match.ShortTitle}" : "";
        return $"The calibration uses the {Spelling.Count(result.Count, "test")} within the scope of the provision{also}.";
    }

    private List<Block> Findings() =>
        [
            new Heading(2, "Calculation"),
            Inputs(),
            .. Working(),
            new Heading(2, "Sensitivity to the test data"),
            new Paragraph(Redrawing()),
            .. SeriesTable(),
            Subsets(),
            Methods(),
        ];

    private Working Inputs()
    {
        static WorkingLine Line(string symbol, double value, string remark) =>
            new(SymbolSetter.Set(symbol), NumberSetter.Value(DataType.Number, value, UnitSystem.SI))
            {
                Remark = remark,
            };
        var match = result.Calibration.Target.Match;
        return new Working(
            "Test statistics and target",
            "",
            [
                Line("n", result.Count, "number of tests"),
                Line("P_m", result.Ratios.Mean, "mean of test/calculated"),
                Line("V_P", result.Ratios.Cov, "sample COV of test/calculated"),
                Line("β", result.TargetBeta!.Value, "target reliability index"),
            ]
        )
        {
            Notes = result.MatchedFactor is { } matched ? [Achieved(match!.ShortTitle, matched)] : [],
        };
    }

    private static string Achieved(string name, OwnFactor factor) =>
        $"The ratio of test load to the design strength of {name} has a mean of {Figures.Write(factor.Ratios.Mean)} and a COV of {Figures.Write(factor.Ratios.Cov)}. "
        + $"With these values, the same calculation gives φ = 1 at β = {Figures.Write(factor.Beta)}, so that is the reliability index which the provision achieves.";

    private IEnumerable<Block> Working()
    {
        var steps = result.Explain().Steps;
        foreach (var derived in steps)
        {
            var lines = StepLines.Of(derived.Step, UnitSystem.SI, isResult: derived == steps[^1]);
            yield return new Working(derived.Step.Title, "", lines) { Notes = derived.Note is { } note ? [note] : [] };
        }

        if (result.OwnFactor is { } own)
        {
            yield return new Paragraph(Prose.Strong("Current factor: ") + Achieved(result.RuleSet.ShortTitle, own));
        }
    }

    private string Redrawing()
    {
        var byTests = CalibrationConclusion.Range(Evidence.RangeByTests);
        if (Evidence.RangeBySeries is not { } bySeries)
        {
            return $"The tests were resampled {FactorRange.Redraws} times (bootstrap), and 90% of the samples gave φ from {byTests}.";
        }

        return "Tests in one series share a laboratory, a test rig and a batch of materials, so they are not independent. "
            + $"Whole series were therefore resampled {FactorRange.Redraws} times (bootstrap), and 90% of the samples gave φ from {CalibrationConclusion.Range(bySeries)}. "
            + $"Resampling individual tests gives {byTests}. The reported range covers both.";
    }

    private Block[] SeriesTable()
    {
        var rows = Evidence.Series.Select(series => new TableRow([
            RuleBlocks.Name(series.Name),
            .. Cells(series.Own),
            Factor(series.Without.Phi),
        ]));
        var caption =
            Evidence.Series.Count < Evidence.SeriesCount
                ? $"The {Evidence.Series.Count} largest of the {Evidence.SeriesCount} series, and φ with each omitted in turn"
                : "Statistics of each series, and φ with that series omitted";
        return Evidence.Series.Count == 0
            ? []
            : [new Table([new("Series"), .. GroupColumns, new("φ if omitted", true)], [.. rows]) { Caption = caption }];
    }

    private Table Subsets()
    {
        var counted = new TestGroup("All tests used", result.Ratios, result.Phi!.Value);
        var rows = Evidence.Subsets.Concat(result.OutOfScopeGroups()).Select(group => Row(group));
        return new Table([new("Group"), .. GroupColumns, new("φ", true)], [Row(counted, strong: true), .. rows])
        {
            Caption =
                "Resistance factor from each group of tests alone. None is given for a group with too few tests or no scatter",
        };
    }

    private Table Methods()
    {
        var calibration = result.Calibration;
        var rows =
            from choice in Enum.GetValues<CalibrationMethod>()
            let method = ReliabilityMethod.For(choice, calibration.Statistics)
            let loads = method.UsesLoads ? "as tabulated above" : "set by the method"
            select new TableRow(
                [Wording.Capital(method.Name), loads, Factor(result.PhiBy(method))],
                choice == calibration.Request.Method
            );
        return new Table([new("Method"), new("Load statistics"), new("φ", true)], [.. rows])
        {
            Caption = "Resistance factor by each method, for the same tests and target",
        };
    }
}
