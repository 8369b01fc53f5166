namespace Functional.Generators.Text;

/// <summary>The end of every pipeline. It compares by value, so unchanged text is not parsed again.</summary>
internal sealed record GeneratedFile(string HintName, string Text)
{
    public static void AddTo(SourceProductionContext context, GeneratedFile file) => context.AddSource(file.HintName, file.Text);
}
