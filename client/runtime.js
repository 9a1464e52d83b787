// All that the script keeps of Java's class library, under TeaVM's names. See Linker.java.
var jl_Object__init_ = () => {};
var jl_Boolean_valueOf = value => value;
var jl_String_equals = (a, b) => a == b;
var jl_String_isEmpty = text => !text;
var jl_String_length = text => text.length;
var jl_Math_min = (a, b) => Math.min(a, b);
var jl_Math_max = (a, b) => Math.max(a, b);
var jl_Math_abs = a => Math.abs(a);
// TeaVM numbers the overloads for int and double.
var jl_Math_min0 = jl_Math_min;
var jl_Math_max0 = jl_Math_max;
var $rt_compare = (a, b) => a - b;
var $rt_compare_less = $rt_compare;
var $rt_createArray = length => ({data: Array(length)});
var jl_String_charAt = (text, index) => text.charCodeAt(index);
var jl_String_startsWith = (text, start) => text.startsWith(start);
var jl_String_substring = (text, start) => text.slice(start);
var jl_String_contains = (text, part) => text.includes(part);
