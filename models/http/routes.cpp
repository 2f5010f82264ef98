#include "models/http/routes.h"

#include <QStringList>

namespace meshdeck::http {

bool Route::takesFile() const
{
    const google::protobuf::FieldDescriptor* field = request->GetDescriptor()->FindFieldByName(std::string(body));
    return field != nullptr && field->type() == google::protobuf::FieldDescriptor::TYPE_BYTES;
}

int Route::successStatus() const
{
    const std::string& name = request->GetDescriptor()->name();
    return name.starts_with("Add") || name.starts_with("Start") || name.starts_with("Create") ? 201 : 200;
}

std::optional<PathParameter> pathParameterIn(const QString& segment)
{
    if (!segment.startsWith('{'))
        return std::nullopt;
    const QString inner = segment.sliced(1).chopped(1);
    return PathParameter{inner.section(':', 0, 0), inner.section(':', -1)};
}

const google::protobuf::FieldDescriptor* findField(const google::protobuf::Descriptor& type, const QString& path)
{
    const google::protobuf::Descriptor* within = &type;
    const google::protobuf::FieldDescriptor* field = nullptr;
    for (const QString& name : path.split('.')) {
        field = within ? within->FindFieldByName(name.toStdString()) : nullptr;
        if (!field)
            return nullptr;
        within = field->is_repeated() ? nullptr : field->message_type();
    }
    return field;
}

} // namespace meshdeck::http
