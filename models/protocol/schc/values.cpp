#include "models/protocol/schc/values.h"

#include "models/base/endpoint.h"
#include "models/base/json_file.h"
#include "models/protocol/coap/option_names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace meshdeck::schc {

namespace {

Bytes fewestBytes(std::uint64_t number)
{
    Bytes bytes;
    appendBigEndian(bytes, number, (static_cast<std::size_t>(std::bit_width(number)) + 7) / 8);
    return bytes;
}

std::optional<Bytes> hexLiteral(const QString& text)
{
    if (!text.startsWith("0x", Qt::CaseInsensitive))
        return std::nullopt;
    return fromHex(((text.size() % 2 == 0 ? "" : "0") + text.mid(2)).toStdString());
}

std::optional<Bytes> numberNamed(Field field, const QString& text)
{
    const Kind kind = kindOf(field);
    if (const auto address =
            kind != Kind::Number && text.contains(':') ? IpAddress::parse(text.section('/', 0, 0)) : std::nullopt)
        return toBytes(ByteView(address->bytes).subspan(kind == Kind::Prefix ? 0 : 8, 8));
    if (const auto code = field == Field::Code ? coap::codeNamed(text) : std::nullopt)
        return Bytes{static_cast<std::uint8_t>(*code)};
    for (std::uint8_t type = 0; field == Field::Type && type < 4; ++type) {
        if (text.compare(coap::typeName(coap::Type{type}), Qt::CaseInsensitive) == 0)
            return Bytes{type};
    }
    bool isNumber = false;
    const std::uint64_t number = text.toULongLong(&isNumber);
    return isNumber ? fewestBytes(number) : hexLiteral(text);
}

} // namespace

Bytes normalValue(Field field, ByteView value)
{
    const bool isNumber = kindOf(field) != Kind::Text && kindOf(field) != Kind::Opaque;
    while (isNumber && !value.empty() && value.front() == 0)
        value = value.subspan(1);
    return toBytes(value);
}

QJsonValue valueToJson(Field field, ByteView value)
{
    const Kind kind = kindOf(field);
    if (kind == Kind::Text) {
        const QString text = QString::fromUtf8(asText(value).data(), std::ssize(value));
        return text.toStdString() == asText(value) ? QJsonValue(text) : QJsonObject{{"hex", toHex(value)}};
    }
    if ((kind == Kind::Prefix || kind == Kind::InterfaceId) && value.size() <= 8) {
        IpAddress address;
        std::ranges::copy_backward(value, address.bytes.begin() + (kind == Kind::Prefix ? 8 : 16));
        if (!address.isV4())
            return address.toString() + (kind == Kind::Prefix ? "/64" : "");
    }
    if (kind == Kind::Opaque && value.empty())
        return "";
    const bool isNumber = value.size() <= 6 && (kind == Kind::Number || (value.size() == 1 && kind == Kind::Opaque));
    return isNumber ? QJsonValue(static_cast<qint64>(readBigEndian(value))) : "0x" + toHex(value);
}

Result<Bytes> valueFromJson(Field field, const QJsonValue& json)
{
    const Kind kind = kindOf(field);
    const QString text = json.toString();
    std::optional<Bytes> value;
    if (json.toInteger(-1) >= 0)
        value = json.toInteger() == 0 ? Bytes{0} : fewestBytes(static_cast<std::uint64_t>(json.toInteger()));
    else if (json["hex"].isString())
        value = fromHex(json["hex"].toString().toStdString());
    else if (json.isString() && (kind == Kind::Text || text.isEmpty() ||
                                 (kind == Kind::Opaque && !text.startsWith("0x", Qt::CaseInsensitive))))
        value = toBytes(asBytes(text.toStdString()));
    else if (json.isString())
        value = kind == Kind::Opaque ? hexLiteral(text) : numberNamed(field, text.trimmed());
    if (!value)
        return fail(Text::tr("%1 is no value for %2.").arg(jsonLine(json).left(60), nameOf(field)));
    return normalValue(field, *value);
}

QJsonValue targetsToJson(const Entry& entry)
{
    QJsonArray values;
    for (const Bytes& target : entry.targets)
        values.append(valueToJson(entry.field, target));
    if (values.isEmpty())
        return {};
    return entry.match == Operator::MatchMapping || values.size() > 1 ? values : values.at(0);
}

Result<std::vector<Bytes>> targetsFromJson(Field field, const QJsonValue& json)
{
    std::vector<Bytes> targets;
    for (const auto& item : json.isArray() || json.isNull() || json.isUndefined() ? json.toArray() : QJsonArray{json}) {
        auto value = valueFromJson(field, item);
        if (!value)
            return fail(value);
        targets.push_back(std::move(*value));
    }
    return targets;
}

QString jsonLine(const QJsonValue& value)
{
    QJsonArray wrapper;
    wrapper.append(value);
    return QString::fromUtf8(QJsonDocument(wrapper).toJson(QJsonDocument::Compact)).mid(1).chopped(1);
}

QString valueText(Field field, ByteView value)
{
    const std::uint64_t number = readBigEndian(value);
    if (field == Field::Type && value.size() <= 1 && number < 4)
        return coap::typeName(static_cast<coap::Type>(number));
    if (field == Field::Code && value.size() <= 1)
        return coap::shortCode(static_cast<coap::Code>(number));
    if (kindOf(field) == Kind::Opaque && !value.empty())
        return "0x" + toHex(value);
    const QJsonValue json = valueToJson(field, value);
    return kindOf(field) != Kind::Text && !json.toString().isEmpty() ? json.toString() : jsonLine(json);
}

QString targetsText(const Entry& entry)
{
    QStringList texts;
    for (const Bytes& target : entry.targets)
        texts << valueText(entry.field, target);
    return texts.join(", ");
}

Result<std::vector<Bytes>> parseTargets(Field field, const QString& text)
{
    const QString list = text.startsWith('[') && text.endsWith(']') ? text.mid(1).chopped(1) : text;
    if (kindOf(field) == Kind::Text && (list.contains('"') || list.trimmed().isEmpty()))
        return parseJsonFile(('[' + list + ']').toUtf8()).and_then(std::bind_front(targetsFromJson, field));
    QJsonArray values;
    for (QString part : list.trimmed().split(',', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const qint64 number = part.toLongLong(&isNumber);
        values.append(isNumber && kindOf(field) != Kind::Text ? QJsonValue(number) : part.remove('"').trimmed());
    }
    return targetsFromJson(field, values);
}

} // namespace meshdeck::schc
