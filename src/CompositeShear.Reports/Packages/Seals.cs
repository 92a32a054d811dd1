using System.Text;
using System.Text.Json;
using CompositeShear.Reports.Html;
using CompositeShear.Reports.Json;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Packages;

/// <summary>
/// Hashes of a package as it was written. They let a release with other wording or another layout see that nothing was touched since.
/// They are part of format 1, and must never change.
/// </summary>
internal static class Seals
{
    public const string Property = "seal";
    public const string PageStart = "<!-- cshear seal ";
    public const string PageEnd = " -->";

    /// <summary>The JSON of a package, with its seal as its last property.</summary>
    public static string Record(Action<JsonWriter> properties)
    {
        var digest = new JsonDigest();
        return JsonOutput.Write(
            json =>
            {
                properties(json);
                json.WriteString(Property, digest.Hash());
            },
            digest);
    }

    /// <summary>The seal that a record should have: the digest of all but the seal itself.</summary>
    public static string OfRecord(JsonElement record)
    {
        var digest = new JsonDigest();
        Read(digest, null, record, Property);
        return digest.Hash();
    }

    /// <summary>The pieces of a page, and a last line that holds a short hash of each line before it.</summary>
    public static List<byte[]> ClosePage(List<byte[]> pieces)
    {
        var (hashes, tag, inRecord) = (new List<string>(), Encoding.UTF8.GetBytes(HtmlWriter.RecordTag), false);
        foreach (var piece in pieces)
        {
            for (ReadOnlySpan<byte> rest = piece; rest.IndexOf((byte)'\n') is >= 0 and var end; rest = rest[(end + 1)..])
            {
                if (!inRecord)
                {
                    hashes.Add(OfLine(rest[..end]));
                }

                inRecord = inRecord ? !rest[..end].SequenceEqual("</script>"u8) : rest[..end].SequenceEqual(tag);
            }
        }

        return [.. pieces, Encoding.UTF8.GetBytes($"{PageStart}{string.Join(' ', hashes)}{PageEnd}\n")];
    }

    public static string OfLine(string line) => OfLine(Encoding.UTF8.GetBytes(line));

    private static string OfLine(ReadOnlySpan<byte> line) => RuleFile.Hash(line)[..8];

    private static void Read(JsonDigest digest, string? name, JsonElement node, string? except = null)
    {
        switch (node.ValueKind)
        {
            case JsonValueKind.Object:
                digest.Start(name, '{');
                foreach (var property in node.EnumerateObject().Where(property => property.Name != except))
                {
                    Read(digest, property.Name, property.Value);
                }

                digest.End();
                break;
            case JsonValueKind.Array:
                digest.Start(name, '[');
                foreach (var item in node.EnumerateArray())
                {
                    Read(digest, null, item);
                }

                digest.End();
                break;
            case JsonValueKind.String:
                digest.String(name, node.GetString()!);
                break;
            case JsonValueKind.Number:
                digest.Number(name, node.GetDouble());
                break;
            default:
                digest.Word(name, node.GetRawText());
                break;
        }
    }
}
