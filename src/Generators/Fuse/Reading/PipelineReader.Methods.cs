using Functional.Generators.Attributes;
using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

// Method groups and [Curry] applications, which become direct calls. Each reader gives null where a delegate is needed.
internal sealed partial class PipelineReader
{
    private static bool HasPriority(IMethodSymbol overload) => CopiedAttributes.Has(overload, "System.Runtime.CompilerServices", "OverloadResolutionPriorityAttribute");

    // Arguments of the exact types choose the method, unless types can coincide or the choice is made in another way.
    private static bool MayLoseToOverload(IMethodSymbol method) =>
        method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>().Any(other =>
            !SymbolEqualityComparer.Default.Equals(other, method) && (other.Parameters.Length >= method.Parameters.Length || other.Parameters is [.., { IsParams: true }])
            && (method.IsGenericMethod || method.ContainingType.IsGenericType || HasPriority(other) || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Dynamic)));

    private Formula? ReadMethodGroup(IMethodReferenceOperation reference, ITypeSymbol delegateType, ITypeSymbol resultType)
    {
        var (method, instance) = (reference.Method, reference.Instance);

        // A call considers more candidates than a method group does, and a delegate holds a copy of a struct.
        List<IMethodSymbol> group = [.. variables.Model.GetMemberGroup(reference.Syntax).OfType<IMethodSymbol>().Where(other => other.ReducedFrom is null)];
        bool mayBindElsewhere = group.Any(other => !SymbolEqualityComparer.Default.Equals(other.ContainingType, method.ContainingType))
            || (group.Count > 1 && (method.IsGenericMethod || group.Any(HasPriority)));
        bool isLocal = method.MethodKind == MethodKind.LocalFunction;
        if (mayBindElsewhere || (instance is not null && !isLocal && (method.IsStatic || method.ContainingType.IsExtension || !OperatorCall.Unconverted(instance).Type!.IsReferenceType)))
        {
            return null;
        }

        Func<Loop, string> target;
        if (instance is null or IInstanceReferenceOperation)
        {
            var code = new UserCode(reference.Syntax, reference, variables);
            _code.Add(code);
            target = loop => loop.Surroundings.Source.Copy(code.Syntax);
        }
        else
        {
            var receiver = ReadArgument(instance, instance.Type!, "receiver");
            target = loop => $"{loop.ValueOf(receiver)}.{loop.Surroundings.Source.Copy(((MemberAccessExpressionSyntax)reference.Syntax).Name)}";

            // Which exception a null receiver gives depends on the method. The compiler would drop a delegate that is not used.
            _setup.Add(new Check(loop => $"if ({loop.ValueOf(receiver)} is null) global::System.GC.KeepAlive(new {Spelling.Of(delegateType)}({target(loop)}));"));
        }

        return new Formula(resultType, Effects.OfCalling(method), (loop, items) => $"{target(loop)}({string.Join(", ", items.Zip(method.Parameters, Exactly))})");

        // With the exact types, no other overload of the same type is better than one that is not generic.
        static string Exactly(Item item, IParameterSymbol parameter) =>
            parameter.Type.TypeKind == TypeKind.Dynamic ? $"(object){item}"
            : SymbolEqualityComparer.Default.Equals(item.Type, parameter.Type) ? item.Name
            : $"({Spelling.Of(parameter.Type)}){item}";
    }

    private Formula? ReadCurried(IInvocationOperation application, ITypeSymbol resultType)
    {
        List<IInvocationOperation> calls = [application];
        while (calls[0] is { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: IInvocationOperation earlier })
        {
            calls.Insert(0, earlier);
        }

        var overload = calls[0].TargetMethod;
        var type = overload.ContainingType;
        if (KnownAttribute.CurriedFrom.On(overload.OriginalDefinition)?.ConstructorArguments is not [{ Value: string id }, { Value: bool isReversed }]
            || DocumentationCommentId.GetFirstSymbolForDeclarationId(id, Compilation) is not IMethodSymbol method
            || method.Parameters.Length != calls.Sum(call => call.Arguments.Length) + 1
            || method.Arity != overload.Arity
            || type.IsExtension
            || MayLoseToOverload(method)
            || type.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared)
            || calls[0].Instance is not (null or IInstanceReferenceOperation { IsImplicit: true, Type.IsReferenceType: true })
            || (!method.IsStatic && !SymbolEqualityComparer.Default.Equals(calls[0].Instance!.Type, type))
            || calls[0].Arguments.Any(argument => argument.ArgumentKind != ArgumentKind.Explicit))
        {
            return null;
        }

        var applied = new List<Argument>();
        foreach (var call in calls)
        {
            var read = call.Arguments.ToDictionary(argument => argument.Parameter!.Ordinal, argument => ReadArgument(argument.Value, argument.Parameter!.Type, argument.Parameter.Name));
            applied.AddRange(read.OrderBy(entry => entry.Key).Select(entry => entry.Value));
        }

        return new Formula(resultType, Effect.Any, (loop, items) =>
        {
            var arguments = applied.Select(loop.ValueOf).Append(items[0].Name);
            var target = $"{(method.IsStatic ? Spelling.Of(type) : "this")}.{Names.Escape(method.Name)}{TypeParameters.Arguments(overload.TypeArguments)}";
            return $"{target}({string.Join(", ", isReversed ? arguments.Reverse() : arguments)})";
        });
    }
}
