#pragma once

#include "models/api/client.h"
#include "models/api/fields.pb.h"
#include <QComboBox>

namespace meshdeck::ui {

/// Chooses what the devices on the map are coloured by.
class ColourBox : public QComboBox {
    Q_OBJECT

public:
    explicit ColourBox(api::Client& client);

    /// As in `api::GetMap`.
    [[nodiscard]] QString field() const;
    void setField(const QString& field);
    /// The waves are chosen as they are offered.
    void offerWaves(bool isOffered);

private:
    void askForProperty();
    void offerFields(const api::ListFields::Reply& added);
};

} // namespace meshdeck::ui
