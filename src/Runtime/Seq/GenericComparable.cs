using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Functional;

/// <summary>Calls <see cref="IComparable{T}"/> on a part of a tuple, which has lost its type on the way to a comparer.</summary>
/// <remarks>It constructs no generic type, which Native AOT could not do.</remarks>
internal static class GenericComparable
{
    private static readonly MethodInfo CompareTo = typeof(IComparable<>).GetMethod(nameof(IComparable<>.CompareTo))!;
    private static readonly ConditionalWeakTable<Type, (Type Other, MethodInvoker Invoker)[]> Comparisons = [];

    public static bool TryCompare(object left, object right, out int order)
    {
        foreach (var (other, invoker) in Comparisons.GetValue(left.GetType(), ComparisonsOf))
        {
            // A type that can also be compared with unrelated ones has an interface for each.
            if (other.IsInstanceOfType(left) && other.IsInstanceOfType(right))
            {
                order = (int)invoker.Invoke(left, right)!;
                return true;
            }
        }

        order = 0;
        return false;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The trimmer keeps each implementation of an interface that is named here.")]
    private static (Type, MethodInvoker)[] ComparisonsOf(Type type) =>
    [
        .. from face in type.GetInterfaces()
           where face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IComparable<>)
           select (face.GenericTypeArguments[0], MethodInvoker.Create((MethodInfo)face.GetMemberWithSameMetadataDefinitionAs(CompareTo))),
    ];
}
