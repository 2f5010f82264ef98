#include "models/views/field_catalog.h"

#include "models/api/field_topics.h"
#include "models/fields/schemas.h"
#include "models/protocol/csmp/catalog.h"
#include "models/views/live_query.h"

namespace meshdeck::views {

FieldCatalog::FieldCatalog(api::Client& client) : QObject(&client)
{
    // The beat follows the groups' reports.
    LiveQuery::start<api::ListFields>(client, {api::topic::fields, 100ms, 3s}, this, [this](const auto& reply) {
        if (reply.SerializeAsString() == m_fields.SerializeAsString())
            return;
        m_fields = reply;
        Q_EMIT changed();
    });
    LiveQuery::start<api::ListSchemas>(client, {api::topic::schemas}, this, [this](const auto& reply) {
        if (reply.SerializeAsString() == m_schemas.SerializeAsString())
            return;
        m_schemas = reply;
        m_types = std::make_unique<csmp::VendorTlvs>(fields::typesOf(reply));
        Q_EMIT changed();
    });
}

FieldCatalog::~FieldCatalog() = default;

FieldCatalog& FieldCatalog::of(api::Client& client)
{
    auto* known = client.findChild<FieldCatalog*>(QString(), Qt::FindDirectChildrenOnly);
    return known ? *known : *new FieldCatalog(client);
}

} // namespace meshdeck::views
