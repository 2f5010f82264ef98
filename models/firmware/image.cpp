#include "models/firmware/image.h"

#include "models/base/text.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QtEndian>

#include <array>

namespace meshdeck::firmware {

namespace {

constexpr std::size_t headerVersionAt = 0, headerLengthAt = 4, revisionAt = 8, lengthAt = 20, flagsAt = 96, crcAt = 252;
constexpr std::uint32_t headerVersion = 2;

struct HeaderText {
    const char* name;
    std::size_t offset;
    std::size_t size;
    bool isElidedBySpaces = false;
};

constexpr std::array<HeaderText, 8> headerTexts{{{"name", 24, 32},
                                                 {"branch", 56, 32},
                                                 {"commit", 88, 8},
                                                 {"build_date", 100, 16},
                                                 {"hardware", 116, 32},
                                                 {"sub_hardware", 148, 32, true},
                                                 {"kernel", 180, 16, true},
                                                 {"sub_kernel", 196, 16, true}}};

const google::protobuf::FieldDescriptor* fieldOf(const HeaderText& text)
{
    return api::Image::descriptor()->FindFieldByName(text.name);
}

std::uint32_t wordAt(ByteView file, std::size_t offset)
{
    return qFromLittleEndian<quint32>(file.data() + offset);
}

/// As Cisco's tool makes it: MSB first, from 0, with no final XOR. No packaged CRC library has this variant.
std::uint32_t headerCrc(ByteView file)
{
    std::uint32_t crc = 0;
    for (const std::uint8_t byte : file.first(crcAt)) {
        crc ^= std::uint32_t{byte} << 24;
        for (int bit = 0; bit < 8; ++bit)
            crc = crc << 1 ^ (crc >> 31) * 0x04C11DB7;
    }
    return crc;
}

bool beginsWithHeader(ByteView file)
{
    return file.size() >= 8 && wordAt(file, headerVersionAt) == headerVersion &&
           wordAt(file, headerLengthAt) == imageHeaderSize;
}

Result<> checkFrame(ByteView file)
{
    if (file.empty())
        return fail(Text::tr("The file is empty."));
    if (file.size() > maxImageSize)
        return fail(ErrorCode::Limit, Text::tr("The image is larger than %1 MiB.").arg(maxImageSize >> 20));
    if (!beginsWithHeader(file))
        return fail(Text::tr("The file has no CSMP image header. If it is a vendor's raw binary, wrap it in one."));
    if (file.size() < imageHeaderSize)
        return fail(Text::tr("The file is truncated: it ends inside the header, after %1 bytes.").arg(file.size()));
    if (wordAt(file, crcAt) != 0 && wordAt(file, crcAt) != headerCrc(file))
        return fail(Text::tr("The file is corrupt: the header's CRC does not match."));
    const std::uint32_t length = wordAt(file, lengthAt);
    if (length <= imageHeaderSize)
        return fail(
            Text::tr("The file is corrupt: the header gives a length of %1, which holds no program.").arg(length));
    if (length > file.size())
        return fail(Text::tr("The file is truncated: the header gives %1 bytes, and it has %2.")
                        .arg(formatCount(length), formatCount(file.size())));
    return {};
}

} // namespace

Result<api::Image> readImage(ByteView file)
{
    if (const auto checked = checkFrame(file); !checked)
        return fail(checked);

    api::Image image;
    image.set_hash(QCryptographicHash::hash(asText(file), QCryptographicHash::Sha256).toStdString());
    image.set_version(std::to_string(wordAt(file, revisionAt)) + '.' + std::to_string(wordAt(file, revisionAt + 4)) +
                      '.' + std::to_string(wordAt(file, revisionAt + 8)));
    image.set_size(static_cast<std::uint32_t>(file.size()));
    image.set_trailer_size(image.size() - wordAt(file, lengthAt));
    image.set_flags(wordAt(file, flagsAt));
    image.set_crc(wordAt(file, crcAt) != 0);
    for (const HeaderText& text : headerTexts) {
        const std::string_view padded = asText(file.subspan(text.offset, text.size));
        const QString value = toText(std::string(padded.substr(0, padded.find('\0')))).trimmed();
        api::Image::GetReflection()->SetString(&image, fieldOf(text), value.toStdString());
    }
    return image;
}

Result<Bytes> wrapImage(ByteView binary, const api::Image& fields)
{
    static const QRegularExpression versionShape(R"(^v?(\d{1,9})(?:\.(\d{1,9}))?(?:\.(\d{1,9}))?\z)");
    const QRegularExpressionMatch version = versionShape.match(toText(fields.version()).trimmed());
    if (binary.empty())
        return fail(Text::tr("The file is empty."));
    if (beginsWithHeader(binary))
        return fail(Text::tr("The file already has a CSMP image header. Add it as it is."));
    if (!version.hasMatch())
        return fail(
            Text::tr("“%1” is not a version. Write major.minor.build, such as 6.9.99.").arg(toText(fields.version())));
    if (toText(fields.hardware()).trimmed().isEmpty())
        return fail(Text::tr("The header needs the hardware ID of the devices that the image is for."));

    Bytes file(imageHeaderSize);
    const auto put = [&file](std::size_t offset, std::size_t value) {
        qToLittleEndian(static_cast<quint32>(value), file.data() + offset);
    };
    put(headerVersionAt, headerVersion);
    put(headerLengthAt, imageHeaderSize);
    for (std::size_t part = 0; part < 3; ++part)
        put(revisionAt + 4 * part, version.captured(static_cast<int>(part) + 1).toUInt());
    put(lengthAt, imageHeaderSize + binary.size());
    put(flagsAt, fields.flags());
    for (const HeaderText& text : headerTexts) {
        std::string value =
            toText(api::Image::GetReflection()->GetString(fields, fieldOf(text))).trimmed().toStdString();
        if (value.size() > text.size)
            return fail(
                Text::tr("“%1” is too long: the header has %2 bytes for it.").arg(toText(value)).arg(text.size));
        if (value.empty() && text.isElidedBySpaces)
            value.assign(text.size, ' ');
        std::ranges::copy(value, file.data() + text.offset);
    }
    put(crcAt, headerCrc(file));
    append(file, binary);
    return file;
}

Result<api::Image> findImage(const std::vector<api::Image>& library, const QString& hash)
{
    constexpr qsizetype shortest = 6;
    if (hash.trimmed().size() < shortest)
        return fail(Text::tr("Name the image by at least the first %1 digits of its hash.").arg(shortest));
    std::vector<api::Image> found;
    std::ranges::copy_if(library, std::back_inserter(found), [&](const api::Image& image) {
        return toHex(asBytes(image.hash())).startsWith(hash.trimmed(), Qt::CaseInsensitive);
    });
    if (found.empty())
        return fail(ErrorCode::NotFound, Text::tr("The library has no image %1.").arg(hash));
    if (found.size() > 1)
        return fail(Text::tr("The hashes of several images begin with %1. Give more digits.").arg(hash));
    return found.front();
}

} // namespace meshdeck::firmware
