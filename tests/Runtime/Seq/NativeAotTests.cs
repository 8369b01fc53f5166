using System.Reflection;
using System.Reflection.Emit;

namespace Functional.Tests.Sequences;

/// <summary>
/// Native AOT follows type parameters through signatures and bodies. If one can come back to itself inside a larger type, as it
/// would with a member <c>ConsList&lt;(int, T)&gt; Indexed()</c>, it compiles deep uses of everything on that path into a throw.
/// The cure is to make the member an extension method.
/// </summary>
public class NativeAotTests
{
    private const BindingFlags All =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    [Fact]
    public void No_type_parameter_flows_back_into_itself_inside_a_larger_type()
    {
        var flows = typeof(Seq).Assembly.GetTypes().SelectMany(MentionsIn).SelectMany(FlowsOf).Distinct().ToList();
        var targets = flows.ToLookup(flow => flow.From, flow => flow.To);

        Assert.Contains(flows, flow => flow.Grows && flow.To.DeclaringType == typeof(Seq<,>));
        var cycles = flows.Where(flow => flow.Grows && Reaches(flow.To, flow.From, [])).Select(flow => $"{Name(flow.From)} into {Name(flow.To)}").ToList();
        Assert.True(cycles.Count == 0, string.Join('\n', cycles));

        bool Reaches(Type from, Type to, HashSet<Type> seen) => from == to || (seen.Add(from) && targets[from].Any(next => Reaches(next, to, seen)));

        static string Name(Type parameter) => $"{parameter.DeclaringType!.Name} {parameter.DeclaringMethod?.Name} {parameter.Name}";
    }

    private static IEnumerable<(Type From, Type To, bool Grows)> FlowsOf(MemberInfo mention) => mention switch
    {
        Type { HasElementType: true } type => FlowsOf(type.GetElementType()!),
        Type { IsGenericType: true } type => Bind(type.GetGenericArguments(), type.GetGenericTypeDefinition().GetGenericArguments()),
        Type => [],
        MethodInfo { IsGenericMethod: true } method => FlowsOf(method.DeclaringType!)
            .Concat(Bind(method.GetGenericArguments(), method.Module.ResolveMethod(method.MetadataToken)!.GetGenericArguments())),
        _ => FlowsOf(mention.DeclaringType!),
    };

    private static IEnumerable<(Type From, Type To, bool Grows)> Bind(Type[] arguments, Type[] parameters) => arguments
        .Zip(parameters, (argument, to) => ParametersIn(argument).Select(from => (from, to, from != argument)).Concat(FlowsOf(argument)))
        .SelectMany(flows => flows);

    private static IEnumerable<Type> ParametersIn(Type type) =>
        type.IsGenericParameter ? [type]
        : type.HasElementType ? ParametersIn(type.GetElementType()!)
        : type.GetGenericArguments().SelectMany(ParametersIn);

    private static IEnumerable<MemberInfo> MentionsIn(Type type) =>
    [
        .. type.GetInterfaces(),
        .. type.GetFields(All).Select(field => field.FieldType),
        .. type.GetMethods(All).Select(method => method.ReturnType),
        .. type.GetMembers(All).OfType<MethodBase>().SelectMany(method => method.GetParameters().Select(p => p.ParameterType).Concat(TokensOf(method))),
    ];

    private static IEnumerable<MemberInfo> TokensOf(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < code.Length;)
        {
            var opCode = OpCodesByValue[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            at += opCode.Size;
            if (opCode.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType)
            {
                var methodParameters = method.IsGenericMethod ? method.GetGenericArguments() : null;
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), method.DeclaringType!.GetGenericArguments(), methodParameters)!;
            }

            at += opCode.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}
