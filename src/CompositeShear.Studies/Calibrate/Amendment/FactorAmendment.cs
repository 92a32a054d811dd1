using System.Text;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Writes a calibration as a rule file that fixes the factor and limits the scope to the tested range.</summary>
internal sealed class FactorAmendment
{
    private const string Clause = "Calibration";

    private readonly RuleCalibration _result;
    private readonly string _amendedBy;
    private readonly RuleModel _rule;
    private readonly StringBuilder _text = new();

    /// <summary>The input that the user gave the factor by, where the design strength is simply that times the nominal one.</summary>
    private readonly RuleItem? _factorInput;

    public FactorAmendment(RuleCalibration result, string amendedBy)
    {
        _result = result;
        _amendedBy = amendedBy;
        _rule = result.RuleSet.Bind(result.TableOfTests.Source.Kind);
        _factorInput = FindFactorInput(_rule);
    }

    private RuleSet Base => _result.RuleSet;

    private string Phi => Decimals.Two(_result.RoundedPhi!.Value);

    private string FactorId => _factorInput?.Id ?? UnusedName("phi_cal");

    public static string IdFor(RuleSet ruleSet) => $"{ruleSet.Family}-calibrated@{ruleSet.Edition}";

    /// <exception cref="InputException">There is no factor to adopt.</exception>
    public string Write()
    {
        if (Obstacle() is { } obstacle)
        {
            throw new InputException($"No amendment of {Base.Id} can be written. {obstacle}");
        }

        WriteIdentity();
        WriteSteps();
        WriteLimits();
        WriteNotes();
        WriteExample();
        return _text.ToString();
    }

    private static RuleItem? FindFactorInput(RuleModel rule)
    {
        var result = rule.Result;
        if (
            result.Design < 0
            || rule.Items[result.Design].Formula
                is not Binary { Operator: Operator.Multiply, Left: Reference left, Right: Reference right }
        )
        {
            return null;
        }

        var other =
            left.Index == result.Nominal ? right
            : right.Index == result.Nominal ? left
            : null;
        var factor = other is null ? null : rule.Items[other.Index];
        var isOwnInput = factor?.Definition is InputDefinition { Origin: not Origin.MemberKind };
        return isOwnInput && !RuleModel.UsedBy(rule.Items, [result.Nominal]).Contains(factor!) ? factor : null;
    }

    private static string Quote(string text) => new YamlText(default, text).Flow();

    private string? Obstacle()
    {
        if (_result.Refusal is { } refusal)
        {
            return refusal;
        }

        if (_rule.Result.Ratio >= 0)
        {
            return "It is an interaction equation, which has no resistance factor of its own. Calibrate the axial and flexural strengths that it uses instead.";
        }

        if (string.IsNullOrWhiteSpace(_amendedBy))
        {
            return "The author's name is empty. Give a name, such as your agency's.";
        }

        return _result.RoundedPhi is null
            ? "The factor is below 0.05, so the equation is of no use for these tests."
            : null;
    }

    private string UnusedName(string name) =>
        _rule.Definitions.Any(definition => definition.Id == name) ? UnusedName(name + "2") : name;

    private void Lines(params IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            _text.Append(line).Append('\n');
        }
    }

    private void WriteIdentity()
    {
        // The statistics may be well sourced, but the choice of distributions never is.
        var provenance = (Provenance)Math.Max((int)_result.Calibration.Statistics.Provenance, (int)Provenance.Inferred);
        Lines(
            "# Written by cshear calibrate. Keep the calibration report with it.",
            "format: 1",
            $"family: {RuleId.Family(IdFor(Base))}",
            $"edition: {Quote(Base.Edition)}",
            "revision: 1",
            $"title: {Quote($"{Base.Title}, with a calibrated resistance factor")}",
            $"short_title: {Quote($"{Base.ShortTitle}, φ = {Phi}")}",
            $"extend: {Base.Id}",
            $"amended_by: {Quote(_amendedBy)}",
            $"applies_to: [{_rule.Kind}]",
            "source:",
            $"  citation: {Quote($"{Base.Citation} {Citation()}")}",
            $"  provenance: {provenance.Word()}",
            $"  note: {Quote($"The factor rests on the statistics '{_result.Calibration.Statistics.Name}' and on the assumptions of its method.")}"
        );
    }

    private string Citation()
    {
        var calibration = _result.Calibration;
        var where = calibration.Request.Tests.Where is { } filter ? $" where {filter.Text}" : "";
        var match = calibration.Target.Match is { } provision ? $", that of {provision.Id}" : "";
        var range = _result.PhiRange is { } known
            ? $", with a 90% range of {Decimals.Two(known.Low)} to {Decimals.Two(known.High)}"
            : "";
        return $"Resistance factor: calibration by {calibration.Method.Name} on {_result.Count} tests of {Path.GetFileName(_result.Table)}{where}, "
            + $"for β = {Decimals.Two(_result.TargetBeta!.Value)}{match}. It gave φ = {Decimals.Fixed(_result.Phi!.Value, 3)}{range}. "
            + $"It used the rule set with SHA-256 {Base.Sha256[..12]} and the statistics '{calibration.Statistics.Name}' with SHA-256 {calibration.Statistics.Sha256[..12]}.";
    }

    private void WriteSteps()
    {
        var why = _result.Phi > 1 ? "held to 1" : "rounded down";
        Lines(_factorInput is null ? [] : ["", $"remove: [{_factorInput.Id}]"]);
        Lines(
            "",
            "steps:",
            $"  - id: {FactorId}",
            "    title: Calibrated resistance factor",
            $"    symbol: {(_factorInput is null ? "φ_cal" : "φ")}",
            $"    clause: {Clause}",
            "    dimension: number",
            $"    formula: {Phi}",
            $"    note: The calibration gave {Decimals.Fixed(_result.Phi!.Value, 3)}, which is {why}."
        );
        if (_factorInput is null)
        {
            WriteLesserStrength();
        }
        else
        {
            Lines($"  - {{id: {_rule.Items[_rule.Result.Design].Id}, clause: {Clause}}}");
        }
    }

    /// <summary>A design strength may hold caps as well as factors, so the rule set's own stays as an upper bound.</summary>
    private void WriteLesserStrength()
    {
        var id = UnusedName("R_cal");
        var formula = $"{FactorId} * {_rule.Items[_rule.Result.Nominal].Id}";
        var own = _rule.Result.Design < 0 ? null : _rule.Items[_rule.Result.Design];
        if (own is not null)
        {
            var lesser = $"min({formula}, {own.Id})";
            formula = own.When is null ? lesser : $"if(given({own.Id}), {lesser}, {formula})";
        }

        Lines(
            $"  - id: {id}",
            "    title: Design strength with the calibrated factor",
            "    symbol: R_cal",
            $"    clause: {Clause}",
            $"    formula: {Quote(formula)}",
            "",
            $"result: {{design: {id}}}"
        );
    }

    private void WriteLimits()
    {
        Lines("", "limits:");
        foreach (var limit in new TestedScope(_result, _rule).Limits().DistinctBy(limit => limit.Name))
        {
            Lines(
                $"  - id: {Quote(UnusedName($"calibrated {limit.Name}"))}",
                $"    require: {Quote(limit.Condition)}",
                "    else: out-of-scope",
                $"    clause: {Clause}",
                $"    why: {Quote(limit.Why)}"
            );
        }
    }

    private void WriteNotes()
    {
        var calibration = _result.Calibration;
        var combination = calibration.Method.UsesLoads
            ? calibration.Statistics.Combination
            : $"the load factors that go with {calibration.Method.Name}";
        var warning = $"The factor was calibrated for {combination}, and for no other load combination.";
        Lines("", "notes:", $"  - {{warn: true, text: {Quote(warning)}}}");
        var weighty = new FactorWarnings(_result).WithinRange();
        foreach (var each in _result.Warnings)
        {
            var text = Quote($"From the calibration: {each}");
            Lines(weighty.Contains(each) ? $"  - {{warn: true, text: {text}}}" : $"  - {text}");
        }
    }

    /// <summary>One of the specimens, to show that the file loads and that the tests lie within its scope.</summary>
    private void WriteExample()
    {
        var table = _result.TableOfTests;
        var specimens = _result.Predictions.Select(test => test.Specimen).ToList();
        var ranges = table.Measures.Select(measure => (Measure: measure, Range: measure.Range(specimens))).ToList();
        var test = _result.Predictions.FirstOrDefault(each =>
            ranges.TrueForAll(limit => limit.Range?.Holds(limit.Measure.Of(each.Specimen)) != false)
        );
        if (test is null)
        {
            return;
        }

        var all = test.Given.Concat(test.Specimen.Given(table.Table.Kind)).DistinctBy(given => given.Input.Id);
        var inputs = all.Where(given => given.Input != _factorInput)
            .Select(given => $"{given.Input.Id}: {Quote(AsTyped(given))}");
        Lines(
            "",
            "examples:",
            $"  - name: {Quote($"Specimen {test.Id}")}",
            "    from: The calibration",
            $"    inputs: {{{string.Join(", ", inputs)}}}",
            $"    expect: {{{FactorId}: {Phi}}}"
        );
    }

    private string AsTyped(TestedSetting given)
    {
        var type = given.Input.Type;
        var unit = Unit.For(type.Dimension, _result.TableOfTests.Table.Units);
        return type.WordFor(given.Value)
            ?? $"{Figures.Write(Figures.Round(given.Value / unit.Factor, Figures.Most), Figures.Most)} {unit.Text}".TrimEnd();
    }
}
