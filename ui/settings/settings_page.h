#pragma once

#include "models/api/client.h"
#include "models/api/service.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace meshdeck::ui {

class Card;

/// The service's settings, as it describes them, and the console's theme and language.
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

    void addCards(const api::DescribeSettings::Reply& described);
    void orderTabs();
    void addField(Card& card, const api::DescribeSettings::Declaration& setting);
    [[nodiscard]] QWidget* makeEditor(const api::DescribeSettings::Declaration& setting);
    void addDeploymentButtons(Card& card);
    [[nodiscard]] QWidget* makeKeyCard(Navigator& navigator);
    [[nodiscard]] static QWidget* makeConsoleCard();
    void showStored(const Settings& settings, bool keepEdits);
    void showEdited();
    void save();

    api::Client& m_client;
    std::map<QString, Field> m_fields;
    std::array<QVBoxLayout*, 2> m_columns{};
    QPushButton* m_save;
    QPushButton* m_revert;
    QLabel* m_outcome;
    bool m_loaded = false;
};

} // namespace meshdeck::ui
