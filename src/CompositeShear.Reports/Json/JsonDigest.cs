using System.Globalization;
using System.Text;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Json;

/// <summary>
/// The hash of a JSON value, in which spacing, escapes, the spelling of numbers and the order of properties do not count.
/// It is part of format 1, and must never change.
/// </summary>
internal sealed class JsonDigest
{
    private readonly Node _whole = new(null, null, "");
    private Node _open;

    public JsonDigest() => _open = _whole;

    /// <summary>The hash of what has been given, as if every object and array had ended.</summary>
    public string Hash()
    {
        var text = new StringBuilder();
        Append(text, _whole.Items[0]);
        return RuleFile.Hash(text.ToString());
    }

    public void Start(string? name, char bracket) => _open = Add(name, bracket.ToString());

    public void End() => _open = _open.Parent!;

    public void String(string? name, string value) => Add(name, Count(value), value);

    public void Number(string? name, double value) => Add(name, "#", BitConverter.DoubleToInt64Bits(value).ToString("x16", CultureInfo.InvariantCulture));

    /// <summary>true, false or null.</summary>
    public void Word(string? name, string word) => Add(name, word);

    private static string Count(string text) => text.Length.ToString(CultureInfo.InvariantCulture) + ":";

    private static void Append(StringBuilder text, Node node)
    {
        text.Append(node.Name is null ? "" : Count(node.Name)).Append(node.Name).Append(node.Mark).Append(node.Text);
        if (node.Mark is "{" or "[")
        {
            if (node.Mark == "{")
            {
                node.Items.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
            }

            node.Items.ForEach(item => Append(text, item));
            text.Append(node.Mark == "{" ? '}' : ']');
        }
    }

    private Node Add(string? name, string mark, string text = "")
    {
        _open.Items.Add(new Node(_open, name, mark, text));
        return _open.Items[^1];
    }

    private sealed record Node(Node? Parent, string? Name, string Mark, string Text = "")
    {
        public List<Node> Items => field ??= [];
    }
}
