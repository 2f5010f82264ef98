#include "ui/tiles/tile_image.h"

#include <QBuffer>
#include <QImageReader>

#include <span>

namespace meshdeck::tiles {
namespace {

/// By the first bytes, so that no other of Qt's decoders sees what a server sends. Empty for anything else.
QByteArray imageFormatOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG"))
        return "png";
    if (bytes.startsWith("\xFF\xD8"))
        return "jpeg";
    return bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP" ? "webp" : "";
}

/// Keeps a third of each pixel's colour. Its lightness goes into the upper range, or turned round into the lower.
void applyTint(QImage& image, Tint tint)
{
    for (int row = 0; row < image.height(); ++row) {
        for (QRgb& pixel :
             std::span(reinterpret_cast<QRgb*>(image.scanLine(row)), static_cast<std::size_t>(image.width()))) {
            const int grey = qGray(pixel);
            const int level = tint == Tint::Light ? 64 + grey * 3 / 4 : 24 + (255 - grey) * 5 / 8;
            const auto tinted = [&](int channel, int darkShade) {
                return std::clamp(level + (channel - grey) / 3 + (tint == Tint::Dark ? darkShade : 0), 0, 255);
            };
            pixel = qRgba(tinted(qRed(pixel), -6), tinted(qGreen(pixel), 0), tinted(qBlue(pixel), 10), qAlpha(pixel));
        }
    }
}

} // namespace

QString vectorTilesText()
{
    return Text::tr("It has vector tiles. The map needs raster tiles, in PNG, JPEG or WebP.");
}

Result<QImage> decodeTile(const QByteArray& bytes, Tint tint)
{
    // A vector tile is a protobuf message that begins with a layer, in field 3. It is usually packed with gzip.
    if (bytes.startsWith("\x1F\x8B") || bytes.startsWith('\x1A'))
        return fail(vectorTilesText());
    const QByteArray format = imageFormatOf(bytes);
    if (format.isEmpty())
        return fail(Text::tr("A tile is not a picture in PNG, JPEG or WebP."));
    if (!QImageReader::supportedImageFormats().contains(format))
        return fail(Text::tr("WebP tiles need the package qt6-image-formats-plugins."));

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    if (reader.size().width() > maxTilePixels || reader.size().height() > maxTilePixels)
        return fail(ErrorCode::Limit, Text::tr("A tile is larger than %1 by %1 pixels.").arg(maxTilePixels));
    QImage image = reader.read();
    if (image.isNull())
        return fail(Text::tr("A tile is damaged."));
    const bool hasAlpha = image.hasAlphaChannel();
    image.convertTo(hasAlpha ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    if (tint != Tint::None)
        applyTint(image, tint);
    if (hasAlpha)
        image.convertTo(QImage::Format_ARGB32_Premultiplied);
    return image;
}

} // namespace meshdeck::tiles
