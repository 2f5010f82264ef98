#pragma once

#include "models/api/client.h"
#include "models/api/fields.pb.h"

namespace meshdeck::csmp {
class VendorTlvs;
}

namespace meshdeck::views {

/// Follows the service's added fields and vendors' schemas. While it lives, this program knows the vendors' TLVs.
class FieldCatalog : public QObject {
    Q_OBJECT

public:
    /// There is one for each client, which owns it.
    [[nodiscard]] static FieldCatalog& of(api::Client& client);
    ~FieldCatalog() override;
    Q_DISABLE_COPY_MOVE(FieldCatalog)

    [[nodiscard]] const api::ListFields::Reply& fields() const { return m_fields; }
    [[nodiscard]] const api::ListSchemas::Reply& schemas() const { return m_schemas; }

Q_SIGNALS:
    void changed();

private:
    explicit FieldCatalog(api::Client& client);

    api::ListFields::Reply m_fields;
    api::ListSchemas::Reply m_schemas;
    std::unique_ptr<csmp::VendorTlvs> m_types;
};

} // namespace meshdeck::views
