#pragma once

#include "models/api/client.h"
#include "models/views/field_format.h"

#include <QComboBox>

namespace meshdeck::ui {

/// A choice among the built-in numbers and the added fields, which follows the service.
class QuantityBox : public QComboBox {
    Q_OBJECT

public:
    QuantityBox(api::Client& client, const char* name);

    /// Offers those that have a history, or else those that have a latest value.
    void setForHistory(bool isForHistory);
    void choose(const QString& name);
    [[nodiscard]] views::Quantity chosen() const;

private:
    void fill();

    api::Client& m_client;
    bool m_isForHistory = true;
};

} // namespace meshdeck::ui
