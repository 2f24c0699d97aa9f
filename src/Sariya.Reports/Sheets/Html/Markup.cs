namespace Sariya.Reports.Sheets;

/// <summary>Writes HTML. Text and attribute values are always escaped; only <see cref="Trusted"/> is not.</summary>
internal sealed class Markup(TextWriter output)
{
    /// <summary>Opens an element, which closes when disposed. An attribute whose value is null is left out.</summary>
    public Scope Open(string tag, string? style = null, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        Void(tag, style, attributes);
        return new Scope(output, tag);
    }

    /// <summary>An element that has no content and no end tag.</summary>
    public void Void(string tag, string? style = null, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        output.Write('<');
        output.Write(tag);
        Attribute("class", style);
        foreach (var (name, value) in attributes)
        {
            Attribute(name, value);
        }

        output.Write('>');
    }

    public void Element(string tag, string text, string? style = null, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        using var element = Open(tag, style, attributes);
        Text(text);
    }

    public void Text(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny("<>&\"") is >= 0 and var at)
        {
            output.Write(text[..at]);
            output.Write(text[at] switch { '<' => "&lt;", '>' => "&gt;", '&' => "&amp;", _ => "&quot;" });
            text = text[(at + 1)..];
        }

        output.Write(text);
    }

    /// <summary>The product's own style sheets and scripts, and markup that another writer has escaped.</summary>
    public void Trusted(string markup) => output.Write(markup);

    private void Attribute(string name, string? value)
    {
        if (value is not null)
        {
            output.Write(' ');
            output.Write(name);
            output.Write("=\"");
            Text(value);
            output.Write('"');
        }
    }

    public readonly struct Scope(TextWriter output, string tag) : IDisposable
    {
        public void Dispose()
        {
            output.Write("</");
            output.Write(tag);
            output.Write('>');
        }
    }
}
