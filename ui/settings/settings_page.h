#pragma once

#include "models/api/client.h"
#include "models/api/service.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;

namespace meshdeck::ui {

class Card;

/// The service's settings, and the console's theme and language.
class SettingsPage : public Page {
    Q_OBJECT

public:
    SettingsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_loaded; }

private:
    using Settings = google::protobuf::RepeatedPtrField<api::Setting>;

    struct Field {
        QWidget* editor = nullptr; ///< A line edit, or a combo box with the value as each item's data.
        QLabel* error = nullptr;
        QString stored;

        [[nodiscard]] QString value() const;
        void setValue(const QString& text) const;
    };

    void addField(Card& card, const QString& name, const QString& title, const QString& hint,
                  QWidget* editor = nullptr);
    [[nodiscard]] QWidget* makeNetworkCard();
    [[nodiscard]] QWidget* makeReportsCard();
    [[nodiscard]] QWidget* makeCoapCard();
    [[nodiscard]] QWidget* makeMeasurementCard();
    QWidget* makeDirectoryCard();
    QWidget* makeDeploymentCard();
    QWidget* makeObservationCard();
    [[nodiscard]] QWidget* makeKeyCard(Navigator& navigator);
    [[nodiscard]] static QWidget* makeConsoleCard();
    void showStored(const Settings& settings, bool keepEdits);
    void showEdited();
    void save();

    api::Client& m_client;
    std::map<QString, Field> m_fields;
    QPushButton* m_save;
    QPushButton* m_revert;
    QLabel* m_outcome;
    bool m_loaded = false;
};

} // namespace meshdeck::ui
