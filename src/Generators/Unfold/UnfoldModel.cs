using Functional.Generators.Declarations;
using Functional.Generators.Signatures;

namespace Functional.Generators.Unfold;

/// <summary>The sequence method and the enumerator of one <c>[Unfold]</c>.</summary>
internal sealed record UnfoldModel
{
    public required MethodModel Method { get; init; }

    public required EquatableArray<ParameterModel> Parameters { get; init; }

    /// <summary>What the enumerator holds: the receiver if there is one, then the parameters.</summary>
    public required EquatableArray<EnumeratorField> Fields { get; init; }

    public required string ItemType { get; init; }

    /// <summary>The item type with <c>object</c> for <c>dynamic</c>, which a list of interfaces does not allow.</summary>
    public required string StaticItemType { get; init; }

    public required bool CanEnd { get; init; }

    public required string EnumeratorName { get; init; }

    public required string EnumeratorTypeParameters { get; init; }

    public required string EnumeratorConstraints { get; init; }

    /// <summary>Attributes that let the enumerator use what the step may use.</summary>
    public required EquatableArray<string> EnumeratorAttributes { get; init; }

    public required bool IsUnsafe { get; init; }
}

/// <summary>A field, and the constructor's parameter that fills it.</summary>
internal sealed record EnumeratorField(string Type, string Name, string Parameter, bool IsState);
