using System.Text;
using System.Text.Json.Nodes;
using CompositeShear.Reports.Formats;
using CompositeShear.Rules;
using CompositeShear.Workbench.Files;

namespace CompositeShear.Workbench.Drafts;

/// <summary>A member for the page to edit.</summary>
/// <param name="Name">Its file, or the name that is proposed for one.</param>
/// <param name="Version">The hash of its file; null if it has none yet.</param>
/// <param name="Original">The text that it starts from, whose comments are kept.</param>
internal sealed record OpenedMember(string Name, string? Version, string Original)
{
    public JsonNode Content { get; } = MemberText.ContentOf(Original, Name);
}

/// <param name="Draft">The member, and the file to save it in.</param>
/// <param name="Original">The text that it was opened from.</param>
/// <param name="Version">The hash that the file must still have; null if it must not exist.</param>
internal sealed record SaveRequest(Draft Draft, string Original, string? Version = null);

/// <summary>Opens and saves the member files of a folder.</summary>
internal sealed class MemberStore(WorkFolder folder)
{
    private readonly Lock _saving = new();

    /// <exception cref="InputException">The file cannot be read, or is no member file.</exception>
    public OpenedMember Open(string name)
    {
        // The version is read first, so that a change between the two readings counts as a change on disk.
        var version = VersionOf(name)
            ?? throw new InputException("There is no such file in the folder.", new Location(name));
        return new OpenedMember(name, version, folder.ReadText(name));
    }

    /// <summary>The hash of a file; null if there is none.</summary>
    public string? VersionOf(string name) => folder.ReadBytes(name) is { } bytes ? RuleFile.Hash(bytes) : null;

    /// <summary>Writes the file whole, with the line ends and any byte-order mark that it had.</summary>
    /// <exception cref="InputException">The file has changed on disk, or cannot be written. It is then as it was.</exception>
    public OpenedMember Save(SaveRequest request)
    {
        var name = request.Draft.Name;
        var path = folder.PathOf(name);
        var text = request.Draft.Write(TextFile.UnifyLineEnds(request.Original));
        var saved = new OpenedMember(name, null, text);
        lock (_saving)
        {
            var bytes = Encode(text, folder.ReadBytes(name) ?? []);
            if (bytes.Length > SizeLimits.YamlBytes)
            {
                throw new InputException(
                    $"The file would exceed the limit of {SizeLimits.YamlBytes >> 20} MB. Leave some load cases out."
                );
            }

            using var file = new OutputFile(path);
            file.Write(stream => stream.Write(bytes));
            RefuseChanged(name, request.Version);
            file.Commit();
            return saved with { Version = RuleFile.Hash(bytes) };
        }
    }

    private static byte[] Encode(string text, ReadOnlySpan<byte> old)
    {
        var hasWindowsLineEnds = old.IsEmpty ? OperatingSystem.IsWindows() : old.Contains((byte)'\r');
        var mark = TextFile.MarkedEncoding(old) is null ? "" : "\uFEFF";
        return Encoding.UTF8.GetBytes(
            mark + (hasWindowsLineEnds ? text.Replace("\n", "\r\n", StringComparison.Ordinal) : text)
        );
    }

    private void RefuseChanged(string name, string? expected)
    {
        if (VersionOf(name) is { } actual && actual != expected)
        {
            throw new InputException(
                expected is null
                    ? $"There is already a file named {name}. Give another name."
                    : $"{name} has changed on disk since you opened it, so it was not overwritten. Save your work under another name."
            );
        }
    }
}
