using Functional.Generators.Bodies;
using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Writing;

/// <summary>Spells out what would mean something else in a loop, in a way that means the same everywhere.</summary>
internal static class Respelling
{
    public static void Apply(Pipeline pipeline, SourceCopier source, MethodVariables variables)
    {
        var span = LoopNames.SpanOf(pipeline);
        foreach (var name in variables.Nameofs.Where(name => span.Contains(name.Key.Span)))
        {
            source.Replace(name.Key, () => Literals.Of(name.Value));
        }

        // A range variable is a value: a method that changes it changes a copy.
        var copied = from code in pipeline.Code
                     from use in code.Uses
                     where use is { Symbol: IRangeVariableSymbol, Type: { } type, Identifier.Parent: not (ArgumentSyntax or AnonymousObjectMemberDeclaratorSyntax) }
                         && !type.IsReferenceType && Mutations.Of(use.Identifier, variables.Model) != Mutation.None
                     select use;
        foreach (var use in copied.Distinct())
        {
            var type = Spelling.Of(use.Type!);
            source.Replace(use.Identifier, () => $"(({type}){source.Copy(use.Identifier.Identifier)})");
        }
    }
}
