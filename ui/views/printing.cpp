#include "ui/views/printing.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QLayout>
#include <QPdfWriter>
#include <QScopeGuard>
#include <QSvgGenerator>

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

void dress(QWidget& view, const QPalette& palette, const QFont& font, QSize size) {
    view.setPalette(palette);
    view.setFont(font);
    view.resize(size);
    // A chart's axes and legend settle in turn.
    for (int pass = 0; pass < 3; ++pass)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
}

/// Gives a view the size, font and colours of a sheet. The guard takes them back before it is
/// painted on screen again.
auto putOnSheet(QWidget& view, const Sheet& sheet) {
    QLayout* const layout = view.isWindow() ? nullptr : view.parentWidget()->layout();
    const QSize size = view.size();
    if (layout != nullptr) layout->setEnabled(false);
    dress(view, printPalette(), sheet.font, sheet.size);
    return qScopeGuard([&view, layout, size] {
        dress(view, {}, {}, size);
        if (layout == nullptr) return;
        layout->setEnabled(true);
        layout->invalidate();
    });
}

QImage rasterOf(Figure& figure, double density) {
    QImage image(figure.widget().size() * density, QImage::Format_RGB32);
    if (image.isNull()) throw std::bad_alloc();
    image.fill(Qt::white);
    image.setDevicePixelRatio(density);
    paintOn(image, figure);
    return image;
}

void writePng(Figure& figure, double density, QBuffer& buffer) {
    constexpr double kMetresToAnInch = 0.0254;
    QImage image = rasterOf(figure, density);
    image.setDotsPerMeterX(qRound(density * figure.widget().logicalDpiY() / kMetresToAnInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    image.save(&buffer, "PNG");
}

void writeSvg(Figure& figure, QBuffer& buffer) {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(figure.widget().size());
    svg.setViewBox(figure.widget().rect());
    svg.setResolution(figure.widget().logicalDpiY());
    svg.setTitle(figure.widget().accessibleName().toHtmlEscaped());
    svg.setDescription("Drawn by Bentscope");
    paintOn(svg, figure);
}

void writePdf(Figure& figure, QBuffer& buffer) {
    QPdfWriter pdf(&buffer);
    const int dpi = figure.widget().logicalDpiY();
    pdf.setResolution(dpi);
    pdf.setPageSize(QPageSize(QSizeF(figure.widget().size()) / dpi, QPageSize::Inch, {},
                              QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setCreator("Bentscope");
    paintOn(pdf, figure);
}

}  // namespace

QImage imageOf(Figure& figure, const Sheet& sheet) {
    const auto laidOut = putOnSheet(figure.widget(), sheet);
    return rasterOf(figure, sheet.density);
}

void exportFigure(Figure& figure, const Sheet& sheet, FigureFormat format, const Path& path) {
    const auto laidOut = putOnSheet(figure.widget(), sheet);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
        case FigureFormat::Png: writePng(figure, sheet.density, buffer); break;
        case FigureFormat::Svg: writeSvg(figure, buffer); break;
        case FigureFormat::Pdf: writePdf(figure, buffer); break;
    }
    writeFile(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
}

void exportInAllFormats(Figure& figure, QSize size, const Path& stem) {
    // Charts lay themselves out only once shown.
    figure.widget().setAttribute(Qt::WA_DontShowOnScreen);
    figure.widget().resize(size);
    figure.widget().show();
    for (const FigureFormat format : valuesOf<FigureFormat>())
        exportFigure(figure, {size, usualFont()}, format, stem.string() + '.' + nameOf(format));
}

}  // namespace bentscope::ui
