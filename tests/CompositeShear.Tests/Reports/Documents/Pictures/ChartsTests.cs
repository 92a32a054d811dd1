using System.Xml.Linq;
using CompositeShear.Reports.Documents;
using static CompositeShear.Tests.Reports.SampleDocument;

namespace CompositeShear.Tests.Reports.Documents.Pictures;

public class ChartsTests
{
    private static readonly ChartAxis X = new("x", 0, 10);
    private static readonly ChartAxis Y = new("y", 100, 200);

    [Fact]
    public void A_point_stands_where_the_labels_of_the_axes_say()
    {
        var picture = Charts.Scatter(new(X, Y, [new("", [new(4, 160)])]));

        var marker = Assert.Single(picture.Shapes.OfType<EllipseShape>());
        Assert.Equal(Label(picture, "4").X, marker.Centre.X, tolerance: 0.01);
        Assert.Equal(Label(picture, "160").Y, marker.Centre.Y, tolerance: 0.01);
    }

    [Fact]
    public void A_line_is_not_drawn_across_a_missing_value()
    {
        var picture = Charts.Lines(
            new(X, Y, [new("", [new(0, 120), new(2, 130), new(4, double.NaN), new(6, 150), new(8, 160)])])
        );

        var parts = picture.Shapes.OfType<PathShape>().Where(path => path.Pen?.Colour == Looks.Colour(0)).ToList();
        Assert.Equal(2, parts.Count);
        Assert.Equal(Label(picture, "2").X, parts[0].Points[^1].X, tolerance: 0.01);
        Assert.Equal(Label(picture, "6").X, parts[1].Points[0].X, tolerance: 0.01);
    }

    [Fact]
    public void The_parts_of_a_bar_stack_to_their_sum()
    {
        var picture = Charts.Bars(new("kN", [new("rule", [new("Steel", 200), new("Concrete", 100)])]));

        var parts = picture.Shapes.OfType<PathShape>().Where(path => path.Fill is not null).Take(2).ToList();
        Assert.Equal(Label(picture, "200").X, parts[1].Points.Min(point => point.X), tolerance: 0.01);
        Assert.Equal(Label(picture, "300").X, parts[1].Points.Max(point => point.X), tolerance: 0.01);
    }

    [Fact]
    public void An_axis_of_counts_has_only_whole_numbers()
    {
        var picture = Charts.Bars(new("Members", [new("band", [new("pass", 2)])]) { IsCount = true });

        var labels = picture.Shapes.OfType<TextShape>().Select(label => label.Text);
        Assert.Equal(["0", "1", "2"], labels.Where(text => char.IsDigit(text[0])));
    }

    [Fact]
    public void A_failure_is_far_darker_in_black_and_white_than_anything_beside_it()
    {
        static double Grey(AreaLook look)
        {
            var rgb = Convert.FromHexString(look.Fill[1..]);
            return ((0.299 * rgb[0]) + (0.587 * rgb[1]) + (0.114 * rgb[2])) / 255;
        }

        var others = Enumerable.Range(0, 20).Select(AreaLook.Light).ToList();

        Assert.All(others, other => Assert.True(Grey(other) > Grey(AreaLook.Failure(0)) + 0.3));
        Assert.Equal(others.Count, others.DistinctBy(other => (other.Fill, string.Join(',', other.Slopes))).Count());
    }

    [Fact]
    public void A_map_changes_category_midway_between_cells_and_names_each_once()
    {
        var picture = Charts.Map(new("x", "y", [10, 20, 30, 40], [100, 200], (x, _) => x < 1 ? "first" : "second"));

        var cell = picture.Shapes.OfType<PathShape>().First(path => path.Fill is not null);
        Assert.Equal(
            (Label(picture, "10").X + Label(picture, "20").X) / 2,
            cell.Points.Max(point => point.X),
            tolerance: 0.01
        );
        Assert.True(Label(picture, "first").X < Label(picture, "second").X);
    }

    [Fact]
    public void Rows_of_a_map_that_are_alike_make_one_band()
    {
        static int Shapes(double[] ys) =>
            Charts
                .Map(new("x", "y", [1, 2], ys, (_, row) => ys[row] < 5 ? "low" : "high"))
                .Shapes.OfType<PathShape>()
                .Count(path => path.Fill is not null);

        Assert.Equal(Shapes([1, 9]), Shapes([1, 2, 3, 4, 6, 7, 8, 9]));
    }

    [Fact]
    public void Series_differ_without_colour() =>
        Assert.Equal(
            8,
            Enumerable
                .Range(0, 8)
                .Select(look =>
                    Looks.Marker(look, new(0, 0), false) is PathShape path ? string.Concat(path.Points) : ""
                )
                .Distinct()
                .Count()
        );

    [Fact]
    public void Empty_flat_and_extreme_data_stay_inside_the_picture()
    {
        Point[][] sets =
        [
            [],
            [new(3, 0)],
            [new(1, 5), new(2, 5)],
            [new(double.NaN, double.PositiveInfinity)],
            [new(-1e-9, -1e12), new(1e-9, 1e12)],
        ];
        var pictures = sets.Select(set => new XyChart(new("x"), new("y"), [new("s", set)]))
            .SelectMany(chart => new[] { Charts.Lines(chart), Charts.Scatter(chart) })
            .Concat([Charts.Bars(new("", [])), Charts.Bars(new("", [new("b", [new("p", -5), new("q", double.NaN)])]))])
            .Concat([
                Charts.Map(new("", "", [], [], (_, _) => null)),
                Charts.Map(new("", "", [1], [1], (_, _) => "only")),
            ]);

        Assert.All(pictures, picture =>
            Assert.All(picture.Shapes.OfType<PathShape>().SelectMany(path => path.Points), point =>
            {
                Assert.InRange(point.X, 0, picture.Width);
                Assert.InRange(point.Y, 0, picture.Height);
            })
        );
    }

    [Fact]
    public void Hostile_labels_stay_text_in_SVG()
    {
        var chart = new XyChart(new(Hostile), new("V_{n}"), [new(Hostile, [new(1, 1)])])
        {
            Guides = [new HorizontalGuide(1, Hostile)],
        };

        var svg = SvgWriter.Write(Charts.Lines(chart), Hostile);

        var root = XElement.Parse(svg);
        AssertPrintable(svg);
        Assert.Equal(HostileAsPrinted, (string)root.Attribute("aria-label"));
        Assert.Equal(3, root.Elements().Count(element => element.Value == HostileAsPrinted));
        Assert.Contains(root.Elements(), element => element.Value.Replace("\u200B", "") == "V_{n}");
    }

    private static Point Label(Picture picture, string text) =>
        picture.Shapes.OfType<TextShape>().Single(label => label.Text == text).At;
}
