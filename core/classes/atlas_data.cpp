#include "core/classes/atlas.h"

// The assembler includes each file, because a compiler needs minutes for an array of this size.
#define BENTSCOPE_LINK_ATLAS(n)                          \
    __asm__(                                             \
        ".pushsection .rodata\n"                         \
        "bentscopeAtlas" #n                              \
        ":\n"                                            \
        ".incbin \"" BENTSCOPE_ATLAS_FOLDER "/atlas-" #n \
        ".bin\"\n"                                       \
        "bentscopeAtlasEnd" #n                           \
        ":\n"                                            \
        ".popsection");                                  \
    extern "C" [[gnu::visibility("hidden")]] const char bentscopeAtlas##n[], bentscopeAtlasEnd##n[]

BENTSCOPE_LINK_ATLAS(2);
BENTSCOPE_LINK_ATLAS(4);
BENTSCOPE_LINK_ATLAS(6);
BENTSCOPE_LINK_ATLAS(8);

namespace bentscope {

std::string_view shippedAtlas(int n) {
    switch (n) {
        case 2: return {+bentscopeAtlas2, +bentscopeAtlasEnd2};
        case 4: return {+bentscopeAtlas4, +bentscopeAtlasEnd4};
        case 6: return {+bentscopeAtlas6, +bentscopeAtlasEnd6};
        default: return {+bentscopeAtlas8, +bentscopeAtlasEnd8};
    }
}

}  // namespace bentscope
