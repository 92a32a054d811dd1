using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace CompositeShear.Studies;

/// <summary>How the size of some specimens compares with that of real members, and whether the ratio falls with size.</summary>
internal sealed class SizeEvidence
{
    /// <summary>A slope counts if it is this many standard errors from zero.</summary>
    private const double Significant = 2;

    private readonly TableMeasure _size;
    private readonly double[] _sizes;
    private readonly double[] _ratios;

    private SizeEvidence(TableMeasure size, List<Prediction> tests)
    {
        _size = size;
        _sizes = [.. tests.Select(test => size.Of(test.Specimen))];
        _ratios = [.. tests.Select(test => test.Ratio ?? double.NaN)];
    }

    /// <summary>"117 of the 135 tests have D under 200 mm, and the largest has 508 mm."</summary>
    public string Census
    {
        get
        {
            var small = _sizes.Count(size => size < Evidence.Sizes.Small);
            var largest = _size.Describe(_sizes.Max());
            var share = small == _sizes.Length ? $"All {small}" : $"{small} of the {_sizes.Length}";
            return small == 0 || _sizes.Length == 1
                ? $"The largest specimen has {_size.Name} = {largest}."
                : $"{share} tests have {_size.Name} under {_size.Describe(Evidence.Sizes.Small)}, and the largest has {largest}.";
        }
    }

    /// <summary>What a calibration says of size. Null if the specimens are as large as real members.</summary>
    public string? Warning =>
        _sizes.Max() >= Evidence.Sizes.InService
            ? null
            : $"{Census} These tests do not show that the factor holds for a larger member, such as {Example}.{Trend()}";

    /// <summary>"a drilled shaft of 2000 mm".</summary>
    public string Example => $"{Evidence.Sizes.Example} of {_size.Describe(Evidence.Sizes.InService)}";

    /// <summary>Null if the member kind has no measure of size, or no test has a value of it.</summary>
    public static SizeEvidence? Of(TableValidation table, IEnumerable<Prediction> tests)
    {
        var size = table.Measures.FirstOrDefault(measure => measure.Definition.IsSize);
        var sized = tests.Where(test => size?.Of(test.Specimen) > 0).ToList();
        return sized.Count == 0 ? null : new SizeEvidence(size!, sized);
    }

    /// <summary>The power of size that fits the ratios, in logarithms. NaN unless it differs clearly from zero.</summary>
    public double Exponent()
    {
        var xs = Array.ConvertAll(_sizes, Math.Log);
        var ys = Array.ConvertAll(_ratios, Math.Log);
        if (xs.Length < 3 || xs.Min() == xs.Max())
        {
            return double.NaN;
        }

        var correlation = Correlation.Pearson(xs, ys);
        var errors = correlation * Math.Sqrt((xs.Length - 2) / (1 - (correlation * correlation)));
        return Math.Abs(errors) >= Significant ? Fit.Line(xs, ys).B : double.NaN;
    }

    private string Trend()
    {
        var exponent = Exponent();
        var loss = 1 - Math.Pow(Evidence.Sizes.InService / _sizes.Max(), exponent);
        return exponent < 0
            ? $" The ratio of test to calculated strength falls as size increases. If that trend continues, it would be another {Decimals.Fixed(100 * loss, 0)}% lower at that size."
            : "";
    }
}
