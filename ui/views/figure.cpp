#include "ui/views/figure.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

void paintOn(QPaintDevice& device, Figure& figure) {
    QPainter painter(&device);
    const QWidget& widget = figure.widget();
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.fillRect(widget.rect(), widget.palette().base());
    painter.setFont(widget.font());
    painter.setPen(widget.palette().color(QPalette::Text));
    figure.draw(painter);
}

void writePng(Figure& figure, QBuffer& buffer) {
    constexpr int kScale = 2;
    QImage image(figure.widget().size() * kScale, QImage::Format_RGB32);
    image.setDevicePixelRatio(kScale);
    paintOn(image, figure);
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

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    paintOn(*this, *this);
}

void Canvas::drawLine(QPainter& painter, const QRectF& box, const QString& text,
                      Qt::Alignment alignment) const {
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter),
                     fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(box.width())));
}

void Canvas::drawNotice(QPainter& painter, const QString& text) const {
    painter.setPen(ink(palette(), 0.66));
    painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void exportFigure(Figure& figure, FigureFormat format, const Path& path) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    constexpr std::array kWriters{writePng, writeSvg, writePdf};
    kWriters.at(static_cast<std::size_t>(format))(figure, buffer);
    writeFile(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
}

void exportInAllFormats(Figure& figure, QSize size, const Path& stem) {
    // Charts lay themselves out only once shown.
    figure.widget().setAttribute(Qt::WA_DontShowOnScreen);
    figure.widget().resize(size);
    figure.widget().show();
    for (int pass = 0; pass < 3; ++pass) QCoreApplication::sendPostedEvents();
    for (const FigureFormat format : valuesOf<FigureFormat>())
        exportFigure(figure, format, stem.string() + '.' + nameOf(format));
}

}  // namespace bentscope::ui
