title: Household
