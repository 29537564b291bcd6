# What runs beside the interface thread. It needs no widgets, so it is quick to build under TSan.
bentscope_sources(worker_sources worker kept)
add_library(bentscope_worker STATIC ${worker_sources})
target_link_libraries(bentscope_worker PUBLIC bentscope_core Qt6::Core)

bentscope_sources(sources support views panes run library pages window)
file(GLOB resources CONFIGURE_DEPENDS ../resources/icons/* ../resources/lessons/*
    ../resources/examples/*)
file(GLOB manual CONFIGURE_DEPENDS ../README.md ../docs/*.md ../docs/images/*.png)

add_library(bentscope_ui STATIC ${sources})
set_target_properties(bentscope_worker bentscope_ui PROPERTIES AUTOMOC ${BENTSCOPE_MOC})
if(NOT BENTSCOPE_LINT)
    qt_add_resources(bentscope_ui resources PREFIX / BASE ../resources FILES ${resources})
    qt_add_resources(bentscope_ui manual PREFIX / BASE .. FILES ${manual})
endif()
target_link_libraries(bentscope_ui
    PUBLIC bentscope_worker Qt6::Widgets Qt6::Charts Qt6::Sql
    PRIVATE Qt6::Svg)
# Qt does the heavy work here, and -O2 would add a third to the time of a first build.
target_compile_options(bentscope_ui PRIVATE $<$<CONFIG:Release>:-O1>)
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(bentscope_ui PRIVATE
        <QtWidgets> <QChartView> <fmt/format.h> <filesystem> <stop_token> <thread>)
endif()
