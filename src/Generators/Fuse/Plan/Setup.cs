using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Plan;

/// <summary>What happens, in order, while a pipeline is built and before any item moves.</summary>
internal abstract class Setup;

/// <summary>A value that the pipeline is given.</summary>
internal sealed class Argument(ITypeSymbol type, string name) : Setup
{
    public ITypeSymbol Type => type;

    /// <summary>What to call its variable.</summary>
    public string Name => name;

    /// <summary>The user's expression, unless the value has none.</summary>
    public UserCode? Code { get; init; }

    /// <summary>Spells the value, where copying one expression does not.</summary>
    public Func<SourceCopier, string>? Spelling { get; init; }

    /// <summary>The value of a constant <see langword="int"/>, which needs no variable.</summary>
    public int? Constant { get; init; }

    public Effect Effect => Spelling is null ? Code?.Effect ?? Effect.None : Effect.Any;

    public static Argument Of(int constant, ITypeSymbol type) => new(type, "count") { Constant = constant };

    public string Text(SourceCopier source) => Spelling?.Invoke(source) ?? Code!.Copy(source);
}

/// <summary>A statement that throws what the operator throws for a bad argument.</summary>
internal sealed class Check(Func<Loop, string> statement) : Setup
{
    public string Statement(Loop loop) => statement(loop);

    public static Check NotNull(Argument argument, string parameter) =>
        new(loop => $"global::System.ArgumentNullException.ThrowIfNull({loop.ValueOf(argument)}, \"{parameter}\");");
}
