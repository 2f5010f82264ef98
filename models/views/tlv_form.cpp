#include "models/views/tlv_form.h"

#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/value_path.h"

namespace meshdeck::views {

csmp::TlvId idOf(const api::Tlv& tlv)
{
    return csmp::TlvId::fromString(tlv.name()).value_or(csmp::TlvId{tlv.tlv()});
}

QString typeNameOf(const api::Tlv& tlv)
{
    return printable(csmp::titleOf(idOf(tlv)));
}

QString headingOf(const api::Tlv& tlv)
{
    const QString id = toText(idOf(tlv).toString());
    return QString("%1 (%2)").arg(typeNameOf(tlv), typeNameOf(tlv) == id ? QString::number(tlv.tlv()) : id);
}

QStringList numberPathsOf(const QString& tlv)
{
    QStringList paths;
    const auto id = csmp::findTlv(tlv.trimmed());
    for (const csmp::FormField& field : id ? csmp::formOf(*id) : std::vector<csmp::FormField>()) {
        if (csmp::ValuePath::find(toText(id->toString()) + '.' + field.name))
            paths << field.name;
    }
    return paths;
}

QStringList tlvNames()
{
    QStringList names;
    for (const csmp::TlvId& id : csmp::knownTlvs())
        names << csmp::titleOf(id);
    names.sort(Qt::CaseInsensitive);
    return names;
}

Result<FormValues> fieldsOfTlv(const QString& tlv)
{
    const QStringList hints{Text::tr("A number"), Text::tr("true or false"), Text::tr("Text"), Text::tr("Bytes in hex"),
                            Text::tr("An IP address")};
    return csmp::findTlv(tlv.trimmed()).map([&](const csmp::TlvId& id) {
        FormValues fields;
        for (const csmp::FormField& field : csmp::formOf(id))
            fields.emplace_back(
                field.name,
                (field.isList ? Text::tr("%1; several with commas") : "%1").arg(hints[static_cast<int>(field.kind)]));
        return fields;
    });
}

Result<api::Tlv> tlvFrom(const QString& tlv, const FormValues& values)
{
    return csmp::findTlv(tlv.trimmed())
        .and_then([&](const csmp::TlvId& id) { return csmp::compose(id, values); })
        .map([&](const Bytes& value) {
            api::Tlv made;
            made.set_name(tlv.trimmed().toStdString());
            made.set_value(std::string(asText(value)));
            return made;
        });
}

FormValues valuesIn(const api::Tlv& tlv)
{
    return csmp::decompose(idOf(tlv), asBytes(tlv.value()));
}

} // namespace meshdeck::views
