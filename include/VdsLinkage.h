// Keeps the inline code of these headers apart from the vendor's library.
//
// Our classes have the vendor's names and other layouts. Where both are in one process, the loader would bind a call
// of ours to the vendor's function of that name, or the reverse. So each program or library keeps such symbols to
// itself. It is done member by member: a renamed class would break forward declarations, and a hidden one makes GCC
// warn about every class that holds it.
#pragma once

#if defined(__ELF__) && defined(__GNUC__) && !defined(__CUDACC__)

#define VDS_LOCAL __attribute__((visibility("hidden")))

// Hides what the compiler writes for a class and no attribute reaches: constructors, destructors, assignments, the
// virtual table and the type information. The type's name stays visible, so dynamic_cast still works between libraries.
// The class is named as in a symbol, after its length: "6Client".
#define VDS_LOCAL_CLASS(name)                                                                                    \
  __asm__(".irp member, C1Ev, C2Ev, C1ERKS1_, C2ERKS1_, C1EOS1_, C2EOS1_, D0Ev, D1Ev, D2Ev, aSERKS1_, aSEOS1_\n" \
          VDS_LOCAL_SYMBOL("_ZN18ViconDataStreamSDK3CPP" name "\\member") ".endr\n"                              \
          VDS_LOCAL_SYMBOL("_ZTVN18ViconDataStreamSDK3CPP" name "E")                                             \
          VDS_LOCAL_SYMBOL("_ZTIN18ViconDataStreamSDK3CPP" name "E"));
// Weak, because a file defines only those that it uses.
#define VDS_LOCAL_SYMBOL(symbol) ".weak " symbol "\n.hidden " symbol "\n"

#else

#define VDS_LOCAL
#define VDS_LOCAL_CLASS(name)

#endif

// The vendor's headers define this, and programs mark their own classes with it.
#ifndef CLASS_DECLSPEC
#if defined(__GNUC__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define CLASS_DECLSPEC __attribute__((visibility("default")))
#else
#define CLASS_DECLSPEC
#endif
#endif
