#include "models/http/json_writer.h"

#include "models/api/devices.pb.h"
#include "models/base/eui64.h"
#include "models/protocol/csmp/describe.h"
#include "models/views/tlv_form.h"

#include <QJsonDocument>

#include <charconv>
#include <cmath>

namespace meshdeck::http {
namespace {

class JsonWriter {
public:
    using Field = google::protobuf::FieldDescriptor;
    using Message = google::protobuf::Message;
    using Reflection = google::protobuf::Reflection;

    explicit JsonWriter(std::string& out) : m_out(out) {}

    void writeObject(const Message& message)
    {
        const google::protobuf::Descriptor& type = *message.GetDescriptor();
        const Reflection& reflection = *message.GetReflection();
        m_out += '{';
        for (int index = 0; index < type.field_count(); ++index) {
            const Field& field = *type.field(index);
            m_out.append(index == 0 ? "\"" : ",\"").append(field.name()).append("\":");
            if (field.is_repeated())
                writeList(message, reflection, field);
            else if (field.has_presence() && !reflection.HasField(message, &field))
                m_out += "null";
            else
                writeValue(message, reflection, field, 0);
        }
        m_out += '}';
    }

private:
    void writeList(const Message& message, const Reflection& reflection, const Field& field)
    {
        const bool isMap = field.is_map();
        const int size = reflection.FieldSize(message, &field);
        m_out += isMap ? '{' : '[';
        for (int index = 0; index < size; ++index) {
            if (index > 0)
                m_out += ',';
            if (isMap)
                writeMapEntry(reflection.GetRepeatedMessage(message, &field, index));
            else
                writeValue(message, reflection, field, index);
        }
        m_out += isMap ? '}' : ']';
    }

    /// The keys of the API's maps are text.
    void writeMapEntry(const Message& entry)
    {
        writeValue(entry, *entry.GetReflection(), *entry.GetDescriptor()->map_key(), 0);
        m_out += ':';
        writeValue(entry, *entry.GetReflection(), *entry.GetDescriptor()->map_value(), 0);
    }

    void writeValue(const Message& message, const Reflection& reflection, const Field& field, int index)
    {
        const auto get = [&](auto single, auto repeated) {
            return field.is_repeated() ? (reflection.*repeated)(message, &field, index)
                                       : (reflection.*single)(message, &field);
        };
        switch (field.cpp_type()) {
        case Field::CPPTYPE_INT32: writeNumber(get(&Reflection::GetInt32, &Reflection::GetRepeatedInt32)); break;
        case Field::CPPTYPE_INT64: writeNumber(get(&Reflection::GetInt64, &Reflection::GetRepeatedInt64)); break;
        case Field::CPPTYPE_UINT32: writeNumber(get(&Reflection::GetUInt32, &Reflection::GetRepeatedUInt32)); break;
        case Field::CPPTYPE_UINT64:
            writeUnsigned(field, get(&Reflection::GetUInt64, &Reflection::GetRepeatedUInt64));
            break;
        case Field::CPPTYPE_DOUBLE: writeReal(get(&Reflection::GetDouble, &Reflection::GetRepeatedDouble)); break;
        case Field::CPPTYPE_FLOAT: writeReal(get(&Reflection::GetFloat, &Reflection::GetRepeatedFloat)); break;
        case Field::CPPTYPE_BOOL:
            m_out += get(&Reflection::GetBool, &Reflection::GetRepeatedBool) ? "true" : "false";
            break;
        case Field::CPPTYPE_ENUM:
            writeLowerCase(get(&Reflection::GetEnum, &Reflection::GetRepeatedEnum)->name());
            break;
        case Field::CPPTYPE_STRING:
            writeBytesOrText(message, field,
                             field.is_repeated()
                                 ? reflection.GetRepeatedStringReference(message, &field, index, &m_scratch)
                                 : reflection.GetStringReference(message, &field, &m_scratch));
            break;
        case Field::CPPTYPE_MESSAGE:
            writeObject(field.is_repeated() ? reflection.GetRepeatedMessage(message, &field, index)
                                            : reflection.GetMessage(message, &field));
            break;
        }
    }

    template <typename Number>
    void writeNumber(Number value)
    {
        std::array<char, 32> digits{};
        m_out.append(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
    }

    void writeUnsigned(const Field& field, std::uint64_t value)
    {
        if (field.type() == Field::TYPE_FIXED64)
            m_out.append("\"").append(Eui64{value}.digits().data(), 16).append("\"");
        else
            writeNumber(value);
    }

    void writeReal(double value)
    {
        if (std::isfinite(value))
            writeNumber(value);
        else
            m_out += "null";
    }

    void writeLowerCase(const std::string& name)
    {
        m_out += '"';
        for (const char letter : name)
            m_out += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
        m_out += '"';
    }

    void writeBytesOrText(const Message& message, const Field& field, const std::string& value)
    {
        if (field.type() == Field::TYPE_STRING) {
            writeText(value);
        } else if (const auto* tlv = google::protobuf::DynamicCastToGenerated<api::Tlv>(&message)) {
            const QJsonDocument decoded(csmp::toJson(views::idOf(*tlv), asBytes(value)));
            m_out += decoded.toJson(QJsonDocument::Compact).toStdString();
        } else {
            writeText(toHex(asBytes(value)).toStdString());
        }
    }

    /// Protobuf has checked that it is UTF-8.
    void writeText(std::string_view text)
    {
        const auto needsEscape = [](char byte) {
            return static_cast<unsigned char>(byte) < 0x20 || byte == '"' || byte == '\\' || byte == 0x7F;
        };
        m_out += '"';
        while (!text.empty()) {
            const auto plain = static_cast<std::size_t>(std::ranges::find_if(text, needsEscape) - text.begin());
            m_out += text.substr(0, plain);
            if (plain == text.size())
                break;
            m_out += "\\u00" + toHex(asBytes(text.substr(plain, 1))).toStdString();
            text.remove_prefix(plain + 1);
        }
        m_out += '"';
    }

    std::string& m_out;
    std::string m_scratch;
};

} // namespace

void appendJson(std::string& out, const google::protobuf::Message& message)
{
    JsonWriter(out).writeObject(message);
}

} // namespace meshdeck::http
