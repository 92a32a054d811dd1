using CompositeShear.Rules;
using UnitsNet;
using Quantity = CompositeShear.Rules.Quantity;
using QuantityParser = CompositeShear.Rules.QuantityParser;

namespace CompositeShear.Tests.Rules.Units;

public class QuantityTests
{
    public static TheoryData<string, double> Spellings =>
        new()
        {
            { "72 in", Length.FromInches(72).Millimeters },
            { "72in", Length.FromInches(72).Millimeters },
            { "72\"", Length.FromInches(72).Millimeters },
            { "72”", Length.FromInches(72).Millimeters },
            { "3/4 in", Length.FromInches(0.75).Millimeters },
            { "1-1/2 in", Length.FromInches(1.5).Millimeters },
            { "1 1/2 in", Length.FromInches(1.5).Millimeters },
            { "1½ in", Length.FromInches(1.5).Millimeters },
            { "6 ft", Length.FromFeet(6).Millimeters },
            { "6'-6\"", Length.FromFeet(6.5).Millimeters },
            { "1.2 m", Length.FromMeters(1.2).Millimeters },
            { "12,5 mm", 12.5 },
            { "40\u00A0cm", Length.FromCentimeters(40).Millimeters },
            { "3 in2", Area.FromSquareInches(3).SquareMillimeters },
            { "3 in²", Area.FromSquareInches(3).SquareMillimeters },
            { "3 ft^2", Area.FromSquareFeet(3).SquareMillimeters },
            { "5 in4", AreaMomentOfInertia.FromInchesToTheFourth(5).MillimetersToTheFourth },
            { "2 kip", Force.FromKilopoundsForce(2).Newtons },
            { "2 kips", Force.FromKilopoundsForce(2).Newtons },
            { "1,500.0 kip", Force.FromKilopoundsForce(1500).Newtons },
            { "900 lbf", Force.FromPoundsForce(900).Newtons },
            { "−3 MN", Force.FromMeganewtons(-3).Newtons },
            { "4000 psi", Pressure.FromPoundsForcePerSquareInch(4000).Megapascals },
            { "50 ksi", Pressure.FromKilopoundsForcePerSquareInch(50).Megapascals },
            { "200 GPa", Pressure.FromGigapascals(200).Megapascals },
            { "2e5 kPa", Pressure.FromKilopascals(2e5).Megapascals },
            { "355 N/mm2", Pressure.FromNewtonsPerSquareMillimeter(355).Megapascals },
            { "7 kip-ft", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 kip*in", Torque.FromKilopoundForceInches(7).NewtonMillimeters },
            { "7 kN·m", Torque.FromKilonewtonMeters(7).NewtonMillimeters },
            { "7 kNm", Torque.FromKilonewtonMeters(7).NewtonMillimeters },
            { "7 k-ft", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 kft", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 k'", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 ft-kips", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 KIPFT", Torque.FromKilopoundForceFeet(7).NewtonMillimeters },
            { "7 kip-in.", Torque.FromKilopoundForceInches(7).NewtonMillimeters },
            { "7 in-lbs", Torque.FromPoundForceInches(7).NewtonMillimeters },
            { "7 ftlb", Torque.FromPoundForceFeet(7).NewtonMillimeters },
            { "7 KN-m", Torque.FromKilonewtonMeters(7).NewtonMillimeters },
            { "7 kN.m", Torque.FromKilonewtonMeters(7).NewtonMillimeters },
            { "7 kN∙m", Torque.FromKilonewtonMeters(7).NewtonMillimeters },
            { "7 kNmm", Torque.FromKilonewtonMillimeters(7).NewtonMillimeters },
            { "7 kNcm", Torque.FromKilonewtonCentimeters(7).NewtonMillimeters },
            { "7 tf-m", Torque.FromTonneForceMeters(7).NewtonMillimeters },
            { "7 tfm", Torque.FromTonneForceMeters(7).NewtonMillimeters },
            { "7 Tonf-m", Torque.FromTonneForceMeters(7).NewtonMillimeters },
            { "7 t·m", Torque.FromTonneForceMeters(7).NewtonMillimeters },
            { "7 kg-cm", Torque.FromKilogramForceCentimeters(7).NewtonMillimeters },
            { "50 Tonf", Force.FromTonnesForce(50).Newtons },
            { "50 daN", Force.FromDecanewtons(50).Newtons },
            { "50 klbf", Force.FromKilopoundsForce(50).Newtons },
            { "3500 ksc", Pressure.FromKilogramsForcePerSquareCentimeter(3500).Megapascals },
            { "3500 kg/cm2", Pressure.FromKilogramsForcePerSquareCentimeter(3500).Megapascals },
            { "3500 kgf/cm²", Pressure.FromKilogramsForcePerSquareCentimeter(3500).Megapascals },
            { "35 kg/mm2", Pressure.FromKilogramsForcePerSquareMillimeter(35).Megapascals },
            { "3000 t/m2", Pressure.FromTonnesForcePerSquareMeter(3000).Megapascals },
            { "３５５ N/㎟", 355 },
            { "15/16 in", Length.FromInches(0.9375).Millimeters },
            { "3/2 in", Length.FromInches(1.5).Millimeters },
            { "25/2 in", Length.FromInches(12.5).Millimeters },
            { "6 ft 2 in", Length.FromInches(74).Millimeters },
            { "6 ft2", Area.FromSquareFeet(6).SquareMillimeters },
            { "45 deg", Angle.FromDegrees(45).Radians },
            { "45°", Angle.FromDegrees(45).Radians },
        };

    [Theory]
    [MemberData(nameof(Spellings))]
    public void Units_are_read_as_engineers_type_them(string text, double expected) =>
        Assert.Equal(expected, Quantity.Parse(text).Value, 1e-12 * Math.Abs(expected));

    [Theory]
    [InlineData("1,500 kip", "1500")]
    [InlineData("12 mmm", "mm")]
    [InlineData("30 mPa", "MPa")]
    [InlineData("11/2 in", "Write 1-1/2 or 5.5.")]
    [InlineData("-23/4 in", "Write -2-3/4 or -5.75.")]
    [InlineData("115/16 in", "Write 1-15/16 or 7.1875.")]
    [InlineData("50 t", "metric tons (tf), short tons")]
    [InlineData("50 ton-ft", "short tons")]
    [InlineData("22 tonf/in2", "long tons")]
    [InlineData("50 kg", "a mass")]
    [InlineData("2 km", "not a known unit")]
    [InlineData("2 mNm", "MNm")]
    [InlineData("2 mN-m", "If you mean MN")]
    [InlineData("6'-14\"", "fewer than 12 inches")]
    [InlineData("6'6", "feet and inches")]
    [InlineData("6.5 ft-in", "6'-6\"")]
    [InlineData("1/0 in", "1/0")]
    [InlineData("NaN", "cannot be read as a value")]
    [InlineData("1e999 mm", "1e999")]
    public void What_is_ambiguous_or_unknown_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => Quantity.Parse(text)).Message);

    [Theory]
    [InlineData(
        "22 tsi",
        "stress",
        "short tons (2 kip) or long tons (2.24 kip). Use a unit of stress, such as MPa, ksi"
    )]
    [InlineData("22 ksl", "stress", "not a known unit. Use a unit of stress, such as MPa, ksi, psi or kgf/cm2.")]
    [InlineData("22 kpi", "force", "not a known unit. Use a unit of force, such as kN, kip, lbf or tf.")]
    [InlineData("n/a", "force", "a unit of force, such as kN")]
    [InlineData("n/a", "number", "Write a number, such as 0.85.")]
    public void A_hint_goes_by_what_the_input_measures(string text, string dimension, string hint)
    {
        var expected = Dimension.Named.Single(named => named.Name == dimension).Dimension;

        Assert.False(QuantityParser.TryParse(text, out _, out var error, expected: expected));
        Assert.Contains(hint, error);
        Assert.DoesNotContain("Did you mean", error);
    }

    [Fact]
    public void A_package_keeps_the_fraction_that_its_release_accepted() =>
        Assert.Equal(5.5, PackagedText.Read(() => Quantity.Parse("11/2 in")).In("in"), 1e-12);

    [Fact]
    public void Any_run_of_unit_words_and_digits_is_read_or_explained()
    {
        var pieces = "1 11 0 2 / - . , ' \" ^ e k t kg m N ft in tonf ksc ² ½ ㎟ sq".Split(' ').Append(" ").ToArray();
        var random = new Random(13);
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = "1" + string.Concat(random.GetItems(pieces, random.Next(7)));
            var isRead = QuantityParser.TryParse(text, out var typed, out var error);
            Assert.True(isRead ? double.IsFinite(typed.Quantity.Value) : error.EndsWith('.'), text);
        }
    }

    [Fact]
    public void A_value_converts_only_to_a_unit_of_its_dimension()
    {
        Assert.Equal(1, Quantity.Parse("12 kip-in").In("kip-ft"), 1e-12);
        Assert.Throws<ArgumentException>(() => Quantity.Parse("12 kip").In("ksi"));
    }

    [Theory]
    [InlineData(1155.63, "1156")]
    [InlineData(0.92003, "0.9200")]
    [InlineData(0.9, "0.9")]
    [InlineData(23677, "23680")]
    [InlineData(9.9996, "10.00")]
    [InlineData(-1.2346e-5, "-1.235e-5")]
    public void Numbers_have_four_significant_figures(double value, string text) =>
        Assert.Equal(text, Figures.Write(value));

    [Theory]
    [InlineData(0.996, "1.00")]
    [InlineData(1.004, "1.004")]
    [InlineData(1.0000004, "1.0000004")]
    public void A_utilization_above_one_never_prints_as_one(double value, string text) =>
        Assert.Equal(text, Figures.Utilization(value));
}
